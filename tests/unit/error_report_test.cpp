// Each file in tests/errors is a mistake, followed by the whole report of it in lines that start
// with ";>". Every mode must give that very text.
#include <gtest/gtest.h>

#include <filesystem>

#include "support/run_kwik.h"
#include "support/text.h"

namespace kwik::test {
namespace {

using testing::IsSubstring;

constexpr const char* kDirectory = KWIK_TESTS_DIRECTORY "/errors";

std::string expected_report(const std::string& source) {
  std::string report;
  for (const std::string& line : lines_of(source)) {
    if (line.starts_with(";> ")) report += line.substr(3) + '\n';
  }
  return report;
}

TEST(ErrorReport, ReadsTheSameInEveryMode) {
  const std::vector<std::vector<std::string>> modes{{"--jit=off"},
                                                    {"--jit=on"},
                                                    {"--jit=eager"},
                                                    {"--jit-threshold=5", "--jit-stress"},
                                                    {"--jit-threshold=5", "--gc-stress"}};
  const ScratchDirectory directory;
  int count = 0;
  for (const auto& file : std::filesystem::directory_iterator(kDirectory)) {
    ++count;
    const std::string source = contents_of(file.path());
    directory.write(file.path().filename(), source.substr(0, source.find("\n;> ")));
    for (std::vector<std::string> arguments : modes) {
      arguments.push_back(file.path().filename());
      SCOPED_TRACE(testing::PrintToString(arguments));
      const Outcome outcome = run_kwik({.arguments = arguments, .directory = directory.path()});
      EXPECT_EQ(outcome.error, expected_report(source));
      EXPECT_EQ(outcome.status, 70);
    }
  }
  EXPECT_GE(count, 25);
}

TEST(ErrorReport, FoldsRunawayRecursion) {
  for (const char* mode : {"--jit=off", "--jit=on"}) {
    const Outcome outcome = run_kwik(
        {.arguments = {mode, "--stack-limit=32M", "-e", "(define (f n) (+ 1 (f n))) (f 0)"}});
    EXPECT_PRED_FORMAT2(IsSubstring, "error: stack overflow", outcome.error);
    EXPECT_PRED_FORMAT2(IsSubstring, " times)\n  top level  -e:1:28\n", outcome.error);
    EXPECT_LT(outcome.error.size(), 500);
  }
}

TEST(ErrorReport, QuotesTheRightExpression) {
  const Outcome outcome = run_kwik({.arguments = {"-e", "(define (f) (car 0))", "-e", "(f)"}});
  EXPECT_PRED_FORMAT2(IsSubstring, "1 | (define (f) (car 0))\n", outcome.error);
  EXPECT_PRED_FORMAT2(IsSubstring, "top level  -e#2:1:1\n", outcome.error);
}

TEST(ErrorReport, CutsALongLineAndHidesControlCharacters) {
  const std::string padding(5000, ' ');
  const Outcome outcome =
      run_kwik({.arguments = {"-"}, .input = padding + "(car 0) #|\x1B[2J|#" + padding});
  EXPECT_TRUE(outcome.error.starts_with("<stdin>:1:5001: error: car"));
  EXPECT_PRED_FORMAT2(IsSubstring, "(car 0) #|\uFFFD[2J|#", outcome.error);
  EXPECT_LT(outcome.error.size(), 400);
}

TEST(ErrorReport, PointsIntoALibrary) {
  const ScratchDirectory directory;
  directory.write("shapes.sld",
                  "(define-library (shapes) (import (scheme base))\n(begin (map car '(1))))");
  const Outcome outcome =
      run_kwik({.arguments = {"-e", "(import (shapes))"}, .directory = directory.path()});
  EXPECT_TRUE(outcome.error.starts_with("shapes.sld:2:8: error: car")) << outcome.error;
  EXPECT_PRED_FORMAT2(IsSubstring, "2 | (begin (map car '(1))))\n", outcome.error);
}

}  // namespace
}  // namespace kwik::test
