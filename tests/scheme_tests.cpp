// Runs each script tests/scheme/AREA/NAME.scm in each mode, as the test MODE.AREA/NAME:
//
//   build/scheme_tests --gtest_filter='jit_off.*'      one mode
//   build/scheme_tests --gtest_filter='*.io/*'         one area
//
// A script runs in an empty directory of its own, and can import the libraries in tests/lib. Deeper
// directories hold what scripts include or import, and are not run. Comments say what must happen:
//
//   ; expect: LINE         the next line of standard output; NAME.expected may hold it all instead
//   ; expect-error: TEXT   standard error contains TEXT, and the exit code is 70
//   ; exit: N              the exit code
//   ; flags: OPTION ...    more options for kwik
//   ; stdin: LINE          the next line of standard input
//
// Whatever is not expected, on either stream, fails the test.
#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "support/run_kwik.h"
#include "support/text.h"

namespace kwik::test {
namespace {

namespace fs = std::filesystem;

constexpr int kUncaughtError = 70;

struct Mode {
  const char* name;
  const char* flags;
};

constexpr std::array<Mode, 7> kModes{{
    {"jit_off", "--jit=off"},
    {"default", ""},
    {"eager", "--jit=eager"},
    {"threshold", "--jit-threshold=5"},
    {"generic", "--jit-threshold=5 --jit-specialize=off"},
    {"jit_stress", "--jit-threshold=5 --jit-stress"},
    {"gc_stress", "--jit-threshold=5 --gc-stress"},
}};

struct Script {
  std::string flags;
  std::string input;
  std::string output;
  std::vector<std::string> errors;
  std::optional<int> status;
};

Script parse_script(fs::path path) {
  Script script;
  for (const std::string& line : lines_of(contents_of(path))) {
    if (const auto text = annotation(line, "expect:")) script.output += *text + '\n';
    if (const auto text = annotation(line, "expect-error:")) script.errors.push_back(*text);
    if (const auto text = annotation(line, "exit:")) script.status = std::stoi(*text);
    if (const auto text = annotation(line, "flags:")) script.flags += ' ' + *text;
    if (const auto text = annotation(line, "stdin:")) script.input += *text + '\n';
  }
  if (fs::exists(path.replace_extension(".expected"))) script.output = contents_of(path);
  return script;
}

// A comment cannot say that the last line is unfinished, so that makes no difference.
std::string finished(const std::string& text) {
  return text.empty() || text.ends_with('\n') ? text : text + '\n';
}

// Some outputs are long, so only the start of what differs is shown.
testing::AssertionResult has_output(const std::string& actual, const std::string& expected) {
  if (actual == expected) return testing::AssertionSuccess();
  const auto differs = std::ranges::mismatch(actual, expected).in1;
  const auto start = std::find(std::reverse_iterator(differs), actual.rend(), '\n').base();
  const std::size_t same = start - actual.begin();
  return testing::AssertionFailure()
         << "the output differs from line " << std::count(actual.begin(), start, '\n') + 1
         << " on\n--- expected\n"
         << expected.substr(same, 500) << "\n--- actual\n"
         << actual.substr(same, 2000);
}

class ScriptTest : public testing::Test {
 public:
  ScriptTest(fs::path path, Mode mode) : path_(std::move(path)), mode_(mode) {}

  void TestBody() override {
    const Script script = parse_script(path_);
    const std::string flags = mode_.flags + script.flags;
    SCOPED_TRACE("kwik -I " KWIK_TESTS_DIRECTORY "/lib " + flags + " " + path_.string());
    const Outcome outcome = run(flags, script.input);

    EXPECT_TRUE(has_output(finished(outcome.output), finished(script.output)));
    EXPECT_EQ(outcome.status, script.status.value_or(script.errors.empty() ? 0 : kUncaughtError));
    EXPECT_TRUE(outcome.error.empty() || !script.errors.empty()) << outcome.error;
    for (const std::string& text : script.errors) {
      EXPECT_PRED_FORMAT2(testing::IsSubstring, text, outcome.error);
    }
  }

 private:
  Outcome run(const std::string& flags, const std::string& input) const {
    const ScratchDirectory directory;
    Command command{.arguments = {"-I", KWIK_TESTS_DIRECTORY "/lib"},
                    .input = input,
                    .directory = directory.path()};
    for (const std::string& word : words_of(flags)) command.arguments.push_back(word);
    command.arguments.push_back(path_);
    return run_kwik(command);
  }

  fs::path path_;
  Mode mode_;
};

std::vector<fs::path> find_scripts() {
  std::vector<fs::path> scripts;
  for (const auto& area : fs::directory_iterator(KWIK_TESTS_DIRECTORY "/scheme")) {
    if (!fs::is_directory(area)) continue;
    for (const auto& file : fs::directory_iterator(area)) {
      if (file.path().extension() == ".scm") scripts.push_back(file.path());
    }
  }
  std::ranges::sort(scripts);
  return scripts;
}

void register_scripts() {
  for (const fs::path& path : find_scripts()) {
    const std::string name = path.parent_path().filename() / path.stem();
    for (const Mode mode : kModes) {
      testing::RegisterTest(mode.name, name.c_str(), nullptr, nullptr, path.c_str(), 1,
                            [=] { return new ScriptTest(path, mode); });
    }
  }
}

}  // namespace
}  // namespace kwik::test

int main(int argc, char** argv) {
  testing::InitGoogleTest(&argc, argv);
  kwik::test::register_scripts();
  return RUN_ALL_TESTS();
}
