// What one call costs, with keywords and beside it with the same arguments bound by hand.
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <numeric>
#include <vector>

#include "bench/program.h"

namespace kwik::bench {
namespace {

// How a dialect writes things. In each pattern, {0} is the number of a parameter and its default.
struct Spelling {
  const char* name;
  Dialect dialect;
  const char* opening;
  const char* marker;
  const char* parameter;
  const char* argument;
  const char* use = " k{0}";
};

constexpr std::array<Spelling, 5> kSpellings{{
    {"gambit", Dialect::Gambit, "(define", " #!key", " (k{0} {0})", " k{0}: x"},
    {"guile", Dialect::Guile, "(define*", " #:key", " (k{0} {0})", " #:k{0} x"},
    {"kawa", Dialect::Kawa, "(define", " #!key", " (k{0} {0})", " k{0}: x"},
    {"mit", Dialect::Mit, "(define", " #!optional", " k{0}", " x",
     " (if (default-object? k{0}) {0} k{0})"},
    {"srfi-89", Dialect::Default, "(import (srfi 89)) (define*", "", " (k{0}: k{0} {0})",
     " k{0}: x"},
}};
constexpr Spelling kPositional{"", Dialect::Default, "(define", "", " k{0}", ""};

using Numbers = std::vector<int>;

Numbers first(int count) {
  Numbers numbers(count);
  std::iota(numbers.begin(), numbers.end(), 0);
  return numbers;
}

std::string each(const Numbers& numbers, std::string_view pattern) {
  std::string text;
  for (const int number : numbers) text += fmt::format(fmt::runtime(pattern), number);
  return text;
}

// The callees are f0, f1... with keywords, and their twins p0, p1... without. The two calls may use
// `x`, which the JIT cannot see through, and `which`, which goes round the choices.
struct Case {
  int declared;
  std::string call;
  std::string twin_call;
  int choices = 1;
  std::string definitions = {};
  Spelling spelling = kSpellings.front();
};

std::string bound_by_hand(int declared, const Numbers& passed) {
  std::string text;
  for (const int k : first(declared)) {
    text += std::ranges::count(passed, k) > 0 ? " x" : fmt::format(" {}", k);
  }
  return text;
}

Case direct(int declared, const Numbers& passed, const Spelling& spelling = kSpellings.front()) {
  return {.declared = declared,
          .call = "(f0 x" + each(passed, spelling.argument) + ")",
          .twin_call = "(p0 x" + bound_by_hand(declared, passed) + ")",
          .spelling = spelling};
}

// One site has many shapes if its keyword is computed.
Case with_shapes(int count) {
  constexpr int kDeclared = 16;
  std::string clauses;
  for (const int k : first(count)) {
    clauses += fmt::format(" (({}) {})", k, direct(kDeclared, {k}).twin_call);
  }
  return {kDeclared, "(f0 x (vector-ref names which) x)", "(case which" + clauses + ")", count,
          "(define names (vector" + each(first(count), " k{}:") + "))"};
}

Case with_callees(int count) {
  return {4, "((vector-ref fs which) x k2: x k0: x)", "((vector-ref ps which) x x 1 x 3)", count,
          fmt::format("(define fs (vector{})) (define ps (vector{}))", each(first(count), " f{}"),
                      each(first(count), " p{}"))};
}

Case applying_a_list() {
  return {4, "(apply f0 x (opaque '(k2: 7 k0: 8)))", "(apply p0 x (opaque '(8 1 7 3)))"};
}

Case forwarding() {
  return {4, "(forward x k2: x k0: x)", "(pass x x 1 x 3)", 1,
          "(define (forward x . options) (apply f0 x options))"
          "(define (pass x a b c d) (p0 x a b c d))"};
}

std::string callees(const Case& c, char prefix, const Spelling& spelling) {
  const Numbers keys = first(c.declared);
  std::string text;
  for (const int n : first(c.choices)) {
    text += fmt::format("{} ({}{} x{}{}) (+ x {}{}))\n", spelling.opening, prefix, n,
                        keys.empty() ? "" : spelling.marker, each(keys, spelling.parameter), n,
                        each(keys, spelling.use));
  }
  return text;
}

std::string loop(std::string_view name, std::string_view call, int choices) {
  return fmt::format(R"(
    (define ({} count)
      (do ((i count (- i 1))
           (which 0 (if (= which {}) 0 (+ which 1)))
           (sum 0 (+ sum (let ((x (opaque i))) {}))))
          ((= i 0) sum))))",
                     name, choices - 1, call);
}

std::string source_of(const Case& c) {
  return callees(c, 'f', c.spelling) + callees(c, 'p', kPositional) + c.definitions +
         loop("keywords", c.call, c.choices) + loop("positional", c.twin_call, c.choices) +
         R"((unless (= (keywords 50) (positional 50)) (error "the twins disagree")))";
}

void add(const std::string& name, const Case& c) {
  Mode generic{"generic", {}};
  generic.options.specialize = false;
  Mode not_inlined{"not-inlined", {}};
  not_inlined.options.inline_calls = false;

  const auto add_one = [&, source = source_of(c)](const Mode& mode, const char* loop) {
    benchmark::RegisterBenchmark(fmt::format("call/{}/{}/{}", name, mode.name, loop).c_str(),
                                 [=, dialect = c.spelling.dialect](benchmark::State& state) {
                                   Program(mode, source, dialect).time_loop(state, loop);
                                 });
  };
  for (const Mode& mode : {interpreted(), generic, not_inlined, compiled()}) {
    add_one(mode, "keywords");
    if (mode.options.specialize) add_one(mode, "positional");
  }
}

}  // namespace

void register_calls() {
  for (const int n : {0, 1, 2, 4, 8, 16}) add(fmt::format("count:{}", n), direct(n, first(n)));
  add("order:declared", direct(8, first(8)));
  add("order:reversed", direct(8, {7, 6, 5, 4, 3, 2, 1, 0}));
  add("order:shuffled", direct(8, {3, 6, 0, 5, 7, 1, 4, 2}));
  for (const int percent : {25, 50, 75, 100}) {
    add(fmt::format("defaults:{}%", percent), direct(8, first(8 - 8 * percent / 100)));
  }
  for (const int n : {1, 2, 4, 8, 16}) add(fmt::format("shapes:{}", n), with_shapes(n));
  for (const int n : {1, 2, 4, 8, 12, 16}) add(fmt::format("callees:{}", n), with_callees(n));
  add("apply:list", applying_a_list());
  add("apply:forwarded", forwarding());
  for (const Spelling& spelling : kSpellings) {
    add(fmt::format("dialect:{}", spelling.name), direct(4, first(2), spelling));
  }
}

}  // namespace kwik::bench
