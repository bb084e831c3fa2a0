// What it costs to allocate an object that dies young, and to use a continuation.
#include <fmt/core.h>

#include <array>

#include "bench/program.h"

namespace kwik::bench {
namespace {

struct Operation {
  const char* name;
  const char* expression;  // May use the loop's counter, i.
  const char* definitions = "";
  int depth = 0;  // How many frames wait below the loop.
};

constexpr const char* kGenerator = R"(
  (define return #f)
  (define (resume ignored)
    (do () (#f) (call/cc (lambda (k) (set! resume k) (return 1)))))
  (define (next) (call/cc (lambda (k) (set! return k) (resume #f)))))";

constexpr std::array<Operation, 15> kOperations{{
    {"empty-loop", "i"},
    {"allocate/pair", "(cons i i)"},
    {"allocate/list:8", "(list i i i i i i i i)"},
    {"allocate/closure", "(lambda () i)"},
    {"allocate/record", "(make-point i i)",
     "(define-record-type point (make-point x y) point? (x point-x) (y point-y))"},
    {"allocate/vector:8", "(make-vector 8 i)"},
    {"allocate/vector:256", "(make-vector 256 i)"},
    {"allocate/string:32", "(make-string 32 #\\a)"},
    {"allocate/bignum", "(* i 100000000000000000000)"},
    {"callcc/return", "(call/cc (lambda (k) (opaque k) i))"},
    {"callcc/escape", "(call/cc (lambda (k) (+ 1 ((opaque k) i))))"},
    {"callcc/escape-at-depth:10000", "(call/cc (lambda (k) (+ 1 ((opaque k) i))))", "", 10'000},
    {"callcc/escape-through-wind",
     "(call/cc (lambda (k) (dynamic-wind void (lambda () (k i)) void)))"},
    {"callcc/generator", "(next)", kGenerator},
    {"callcc/guard-and-raise", "(guard (e ((number? e) e)) (raise i))"},
}};

std::string source_of(const Operation& operation) {
  return fmt::format(R"({}
    (define (repeat count) (do ((i count (- i 1))) ((= i 0) 0) (opaque {})))
    (define (run count)
      (let descend ((depth {}))
        (if (= depth 0) (repeat count) (+ 1 (descend (- depth 1)))))))",
                     operation.definitions, operation.expression, operation.depth);
}

}  // namespace

void register_operations() {
  for (const Operation& operation : kOperations) {
    for (const Mode& mode : {interpreted(), compiled()}) {
      benchmark::RegisterBenchmark(fmt::format("{}/{}", operation.name, mode.name).c_str(),
                                   [=](benchmark::State& state) {
                                     Program(mode, source_of(operation)).time_loop(state, "run");
                                   });
    }
  }
}

}  // namespace kwik::bench
