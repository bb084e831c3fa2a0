// What the counters show of compiled code: that it binds by plan, and that it settles.
#include <gtest/gtest.h>

#include "support/counters.h"

namespace kwik::test {
namespace {

constexpr int kShortRun = 30'000;
constexpr int kLongRun = 150'000;

// `call` is an expression of `i`, whose value must be i + 3.
struct Workload {
  const char* name;
  const char* definitions;
  const char* call;
};

Counted run(const Workload& workload, int calls, std::vector<std::string> flags = {}) {
  Counted counted = run_counted(
      std::string("(define (add x #!key (a 1) (b 1) (c 1)) (+ x a b c))") + workload.definitions +
          "(define (run n) (do ((i 0 (+ i 1)) (sum 0 (+ sum (- " + workload.call +
          " i)))) ((= i n) sum))) (display (run " + std::to_string(calls) + "))",
      std::move(flags));
  EXPECT_EQ(counted.output, std::to_string(3 * calls));
  return counted;
}

std::ostream& operator<<(std::ostream& out, const Workload& workload) {
  return out << workload.name;
}

class HotSite : public testing::TestWithParam<Workload> {};

TEST_P(HotSite, StopsBindingGenerically) {
  for (const char* inlining : {"--jit-inline=on", "--jit-inline=off"}) {
    const Counted brief = run(GetParam(), kShortRun, {inlining});
    const Counted lasting = run(GetParam(), kLongRun, {inlining});
    EXPECT_GT(lasting["shape_versions"], 0) << inlining;
    EXPECT_EQ(lasting["generic_binds"], brief["generic_binds"]) << inlining;
    EXPECT_EQ(lasting["guard_failures"], brief["guard_failures"]) << inlining;
  }
}

TEST_P(HotSite, BindsGenericallyWithoutSpecialization) {
  const Counted counted = run(GetParam(), kShortRun, {"--jit-specialize=off"});
  EXPECT_GT(counted["procedures_compiled"], 0);
  EXPECT_GE(counted["generic_binds"], kShortRun);
  EXPECT_EQ(counted["shape_versions"], 0);
}

INSTANTIATE_TEST_SUITE_P(
    Binding, HotSite,
    testing::Values(
        Workload{"keywords", "", "(add i c: 2 a: 0)"}, Workload{"defaults", "", "(add i)"},
        Workload{"optionals", "(define (f x #!optional (y 1) (z (* y 2))) (+ x y z))", "(f i 1)"},
        Workload{"guile", "(define* (f x #:optional y #:key (z 3) #:rest r) (+ x z))",
                 "(f i #:z 3)"},
        Workload{"higher_order", "(define (call f x) (f x b: 1))", "(call add i)"},
        Workload{"closures", "(define (make n) (lambda (x #!key (a 0)) (+ x a n)))",
                 "((make 2) i a: 1)"},
        Workload{"twelve_callees",
                 R"((define all (vector-map (lambda (n) (eval '(lambda (x #!key a) (+ x a))
                                                              (interaction-environment)))
                                            (make-vector 12 0))))",
                 "((vector-ref all (remainder i 12)) i a: 3)"},
        Workload{"apply", "(define options (list b: 2 a: 0))", "(apply add i options)"},
        Workload{"forwarding", "(define (wrap x . rest) (apply add x a: 0 rest))", "(wrap i c: 2)"},
        Workload{"computed_keywords", "(define keys (vector a: b: c:))",
                 "(add i (vector-ref keys (remainder i 3)) 1)"},
        Workload{"shape_changes_once", "", "(add i (if (< i 10000) a: b:) 1)"},
        Workload{"callee_changes_once", "(define (other x #!key a) (+ x a 2))",
                 "((if (< i 10000) add other) i a: 1)"}),
    testing::PrintToStringParamName());

// Each of these proves a guess wrong again and again.
class FailedGuess : public testing::TestWithParam<Workload> {};

TEST_P(FailedGuess, IsNotMadeForEver) {
  for (const char* threshold : {"--jit-threshold=100", "--jit=eager"}) {
    const Counted counted = run(GetParam(), kLongRun, {threshold});
    EXPECT_GT(counted["procedures_compiled"], 0) << threshold;
    EXPECT_LE(counted["deoptimizations"], 20) << threshold;
    EXPECT_LE(counted["procedures_compiled"], 100) << threshold;
  }
}

INSTANTIATE_TEST_SUITE_P(
    Deoptimization, FailedGuess,
    testing::Values(
        Workload{"overflow", "(define (big i) (if (= (remainder i 1000) 999) fx-greatest 0))",
                 "(- (+ (big i) i 3) (big i))"},
        Workload{"operand_type",
                 "(define (three i) (case (remainder i 2000) ((999) 3.) ((1999) 3/1) (else 3)))",
                 "(exact (+ i (three i)))"},
        Workload{"assigned_global", "(define three 3)",
                 "(begin (if (= (remainder i 1000) 999) (set! three 3)) (+ i three))"},
        Workload{"assigned_procedure",
                 "(define (f x) (+ x 3)) (define (make) (lambda (x) (+ x 3)))",
                 "(begin (if (= (remainder i 1000) 999) (set! f (make))) (f i))"},
        Workload{"new_callees",
                 R"((define all (vector-map (lambda (n) (eval '(lambda (x) (+ x 3))
                                                              (interaction-environment)))
                                            (make-vector 30 0))))",
                 "((vector-ref all (quotient i 5000)) i)"},
        Workload{"new_shapes",
                 "(define (f x #!rest r #!key (a 3)) (+ x a))"
                 "(define (key i) (string->keyword (number->string (quotient i 3000))))",
                 "(f i (key i) 0)"},
        Workload{"caught_error", "(define (f i) (if (= (remainder i 1000) 999) 0 '(3)))",
                 "(+ i (guard (e (#t 3)) (car (f i))))"}),
    testing::PrintToStringParamName());

TEST(Tiering, FallsBackForANewShapeWithoutDeoptimizing) {
  const std::string program = R"(
    (define (f #!key (a 1) (b 2)) (list a b))
    (define (call key) (f key 0))
    (f b: 0) ; So that no branch of f is new.
    (for-each call (make-list 200 a:)))";
  const std::vector<std::string> flags{"--jit-threshold=20", "--jit-inline=off"};
  const Counted before = run_counted(program, flags);
  const Counted after = run_counted(program + "(write (call b:))", flags);
  EXPECT_EQ(after.output, "(1 0)");
  EXPECT_EQ(after["guard_failures"], before["guard_failures"] + 1);
  EXPECT_EQ(after["deoptimizations"], before["deoptimizations"]);
}

TEST(Tiering, DeoptimizesForARedefinition) {
  const std::string program = R"(
    (define (f #!key a) a)
    (define (call x) (list (f a: x)))
    (for-each call (iota 2000)))";
  const Counted after = run_counted(program + "(define (f #!key a) (- a)) (write (call 1))");
  EXPECT_EQ(after.output, "(-1)");
  EXPECT_GT(after["deoptimizations"], run_counted(program)["deoptimizations"]);
}

// Only a loop entry can have stopped the binding, since the procedure is called once.
TEST(Tiering, EntersNestedLoopsWhileTheyRun) {
  const Counted counted = run_counted(R"(
    (define (add x #!key by) (+ x by))
    (define (run)
      (do ((i 0 (+ i 1))
           (sum 0 (do ((j 0 (+ j 1))
                       (sum sum (do ((k 0 (+ k 1)) (sum sum (add sum by: 2))) ((= k 100) sum))))
                      ((= j 100) sum))))
          ((= i 100) sum)))
    (display (run)))");
  EXPECT_EQ(counted.output, "2000000");
  EXPECT_LT(counted["generic_binds"], 50'000);
  EXPECT_LE(counted["deoptimizations"], 5);
}

class EachTier : public testing::TestWithParam<const char*> {};

// Two words for each call would be many times either limit.
TEST_P(EachTier, RunsMutualTailCallsInConstantMemory) {
  const Counted counted = run_counted(R"(
    (define (ping n) (if (= n 0) 'ping (pong (- n 1) 1 2 3 4 5 6 7 8 9 10 11 last: #t)))
    (define (pong n a b c d e f g h i j k #!key last) (if (= n 0) 'pong (ping (- n a))))
    (display (ping 3000001)))",
                                      {GetParam(), "--heap-limit=8M", "--stack-limit=1M"});
  EXPECT_EQ(counted.output, "pong");
}

TEST_P(EachTier, ReturnsFromDeepRecursion) {
  const Counted counted = run_counted(
      "(define (depth n) (if (= n 0) 0 (+ 1 (depth (- n 1))))) (display (depth 10000000))",
      {GetParam()});
  EXPECT_EQ(counted.output, "10000000");
}

INSTANTIATE_TEST_SUITE_P(Calls, EachTier,
                         testing::Values("--jit=off", "--jit=on", "--jit=eager",
                                         "--jit-inline=off"));

}  // namespace
}  // namespace kwik::test
