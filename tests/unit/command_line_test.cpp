// The flags, the program's arguments and the exit codes.
#include <gtest/gtest.h>

#include <algorithm>
#include <cstdio>
#include <sstream>

#include "support/counters.h"
#include "support/run_kwik.h"

namespace kwik::test {
namespace {

using testing::IsNotSubstring;
using testing::IsSubstring;
using Words = std::vector<std::string>;

// `twice` is called 100 times, and nothing loops.
const std::string kHundredCalls = [] {
  std::string program = "(define (twice x #!key (by 2)) (* x by))";
  for (int i = 0; i < 100; ++i) program += "(twice 1 by: 3)";
  return program;
}();

const std::string kHot = R"(
  (define (inner x #!key (by 2)) (cons x by))
  (define (outer x) (cdr (inner x by: 3)))
  (display (apply + (map outer (iota 5000)))))";

std::string errors_of(Words flags, const std::string& program) {
  flags.insert(flags.end(), {"-e", program});
  const Outcome outcome = run_kwik({.arguments = flags});
  EXPECT_EQ(outcome.status, 0) << outcome.error;
  return outcome.error;
}

// In a directory of programs that write their command lines.
std::string command_line_of(const Words& arguments) {
  const ScratchDirectory directory;
  const std::string program = "(write (command-line))";
  for (const char* name : {"p.scm", "-p.scm", "off"}) directory.write(name, program);
  return run_kwik({.arguments = arguments, .input = program, .directory = directory.path()}).output;
}

TEST(CommandLine, LeavesAllAfterTheFileToTheProgram) {
  EXPECT_EQ(command_line_of({"p.scm", "--help", "-e", "--", "", "--jit="}),
            R"(("p.scm" "--help" "-e" "--" "" "--jit="))");
  EXPECT_EQ(command_line_of({"--jit", "--profile", "p.scm", "off"}), R"(("p.scm" "off"))");
  EXPECT_EQ(command_line_of({"-I", ".", "--jit-dump", "ir", "p.scm", "a"}), R"(("p.scm" "a"))");
  EXPECT_EQ(command_line_of({"-", "--jit=off"}), R"(("-" "--jit=off"))");
}

TEST(CommandLine, EndsItsOptionsAtTwoDashes) {
  EXPECT_EQ(command_line_of({"--", "-p.scm", "--"}), R"(("-p.scm" "--"))");
  EXPECT_EQ(command_line_of({"--jit", "--", "off"}), R"(("off"))");
}

TEST(CommandLine, EvaluatesExpressionsInOrderBeforeTheFile) {
  EXPECT_EQ(command_line_of({"-e", "(define x 1)", "--eval=(display x)", "p.scm"}),
            R"(1("p.scm"))");
  // Each is evaluated once, though "--jit off" makes for a second look at the words.
  EXPECT_EQ(command_line_of({"-e", "(display 1)", "--jit", "off", "-e", "(display 2)"}), "12");
}

TEST(CommandLine, PrintsHelpAndVersion) {
  const Outcome help = run_kwik({.arguments = {"--help"}});
  EXPECT_EQ(help.status, 0);
  EXPECT_PRED_FORMAT2(IsSubstring, "Usage: kwik [OPTIONS] FILE", help.output);
  const Outcome version = run_kwik({.arguments = {"--version"}});
  EXPECT_EQ(version.status, 0);
  EXPECT_TRUE(version.output.starts_with("kwik ")) << version.output;
}

TEST(CommandLine, RefusesBadUsageAndNamesTheOption) {
  for (const std::string flag :
       {"--bogus", "-x", "--jit=sometimes", "--jit=", "--profile=", "--jit-threshold=-1",
        "--jit-threshold=many", "--jit-threshold=99999999999", "--jit-specialize=no",
        "--jit-stats=xml", "--jit-report=xml", "--jit-dump=ir,elf", "--dialect=lisp",
        "--heap-limit=1", "--heap-limit=1.5G", "--stack-limit=lots"}) {
    const Outcome outcome = run_kwik({.arguments = {flag, "-e", "(display 1)"}});
    EXPECT_EQ(outcome.status, 64) << flag;
    EXPECT_EQ(outcome.output, "") << flag;
    EXPECT_PRED_FORMAT2(IsSubstring, flag.substr(0, flag.find('=')), outcome.error);
  }
  EXPECT_EQ(run_kwik({.arguments = {"-e"}}).status, 64);
}

TEST(CommandLine, ReportsAnUncaughtErrorWithItsPosition) {
  const ScratchDirectory directory;
  directory.write("p.scm", "(display 1)\n(define (f x)\n  (car x))\n(f 2)\n(display 3)");
  for (const char* mode : {"--jit=off", "--jit=eager"}) {
    const Outcome outcome = run_kwik({.arguments = {mode, "p.scm"}, .directory = directory.path()});
    EXPECT_EQ(outcome.status, 70);
    EXPECT_EQ(outcome.output, "1");
    EXPECT_TRUE(outcome.error.starts_with("p.scm:3:3: error: car")) << outcome.error;
  }
}

TEST(CommandLine, ReportsAFileThatCannotBeRead) {
  const ScratchDirectory directory;
  for (const std::string& path : {directory.path(), directory.path() + "/missing.scm"}) {
    const Outcome outcome = run_kwik({.arguments = {path}});
    EXPECT_EQ(outcome.status, 70);
    EXPECT_PRED_FORMAT2(IsSubstring, path, outcome.error);
  }
}

TEST(JitFlags, ChooseWhatIsCompiled) {
  const auto compiled = [](const std::string& program, const Words& flags) {
    return run_counted(program, flags)["procedures_compiled"];
  };
  for (const Words& on : {Words{}, {"--jit"}, {"--jit=on"}, {"--jit=off", "--jit", "on"}}) {
    EXPECT_GT(compiled(kHot, on), 0);
    EXPECT_EQ(compiled(kHundredCalls, on), 0);
  }
  EXPECT_PRED_FORMAT2(IsSubstring, "compiled a loop",
                      errors_of({"--jit-log"}, "(do ((i 0 (+ i 1))) ((= i 100000)))"));
  EXPECT_EQ(compiled(kHot, {"--jit=off"}), 0);
  EXPECT_EQ(compiled(kHot, {"--jit", "off"}), 0);
  EXPECT_PRED_FORMAT2(IsSubstring, "compiled f",
                      errors_of({"--jit=eager", "--jit-log"}, "(define (f) 1) (f)"));
  EXPECT_PRED_FORMAT2(IsSubstring, "compiled twice",
                      errors_of({"--jit-threshold=99", "--jit-log"}, kHundredCalls));
  EXPECT_PRED_FORMAT2(IsNotSubstring, "compiled twice",
                      errors_of({"--jit-threshold", "100", "--jit-log"}, kHundredCalls));
}

TEST(JitFlags, PrintTheCountersOnEveryWayOut) {
  for (const char* program : {"0", "(exit 3)", "(emergency-exit)", "(car 0)"}) {
    EXPECT_PRED_FORMAT2(IsSubstring, "generic binds",
                        run_kwik({.arguments = {"--jit-stats", "-e", program}}).error);
  }
  const Counted counted = run_counted(kHot);
  EXPECT_GT(counted["compile_time_ms"], 0);
  EXPECT_GT(counted["code_size"], 0);
}

TEST(JitFlags, LogPositionsAndReasons) {
  const std::string log = errors_of({"--jit-log", "--jit-threshold=5", "--jit-inline=off"},
                                    "(define (f x)\n(+ x 1))\n(map f (iota 50)) (f fx-greatest)");
  EXPECT_PRED_FORMAT2(IsSubstring, "-e:1:1: compiled f: hot calls", log);
  EXPECT_PRED_FORMAT2(IsSubstring, "-e:2:1: deoptimized f: a fixnum overflowed", log);
}

TEST(JitFlags, DumpTheListingsThatAreAskedFor) {
  const std::string both =
      errors_of({"--jit-dump=ir,asm", "--jit=eager", "--jit-inline=off"}, kHot);
  for (const char* heading : {"IR for outer", "IR for inner", "machine code for outer"}) {
    EXPECT_PRED_FORMAT2(IsSubstring, heading, both);
  }
  const std::string filtered =
      errors_of({"--jit-dump=ir", "--jit-filter=outer", "--jit=eager", "--jit-inline=off"}, kHot);
  EXPECT_PRED_FORMAT2(IsSubstring, "IR for outer", filtered);
  EXPECT_PRED_FORMAT2(IsNotSubstring, "IR for inner", filtered);
  EXPECT_PRED_FORMAT2(IsNotSubstring, "machine code", filtered);
  const std::string bytecode =
      errors_of({"--jit-dump=bytecode", "--jit-filter=outer", "--jit=eager"}, kHot);
  EXPECT_PRED_FORMAT2(IsSubstring, "Return", bytecode);
  EXPECT_PRED_FORMAT2(IsNotSubstring, "IR for", bytecode);
}

TEST(JitFlags, StressForcesWhatIsOtherwiseRare) {
  const Counted calm = run_counted(kHot, {"--jit-verify", "--gc-verify"});
  const Counted jit = run_counted(kHot, {"--jit-stress"});
  const Counted gc = run_counted(kHot, {"--gc-stress"});
  EXPECT_GT(jit["guard_failures"], calm["guard_failures"] + 10);
  EXPECT_GT(jit["deoptimizations"], calm["deoptimizations"] + 10);
  EXPECT_GT(gc["collections"], calm["collections"] + 10);
  for (const Counted& run : {calm, jit, gc}) EXPECT_EQ(run.output, "15000");
}

TEST(JitFlags, NameCodeForPerf) {
  // The first field of this file is the process's id.
  const Outcome outcome =
      run_kwik({.arguments = {"--jit-perf-map", "--jit=eager", "--jit-inline=off", "-e",
                              R"((write (call-with-input-file "/proc/self/stat" read)) (newline))",
                              "-e", kHot}});
  const std::string path = "/tmp/perf-" + std::to_string(std::stoi(outcome.output)) + ".map";
  std::istringstream map(contents_of(path));
  std::remove(path.c_str());
  Words names;
  for (std::uint64_t start = 0, size = 0; map >> std::hex >> start >> size;) {
    EXPECT_GT(size, 0);
    EXPECT_GT(start, size);
    std::getline(map >> std::ws, names.emplace_back());
  }
  EXPECT_TRUE(map.eof());
  EXPECT_EQ(std::count(names.begin(), names.end(), "outer"), 1);
}

}  // namespace
}  // namespace kwik::test
