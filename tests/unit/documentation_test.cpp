// Keeps the documents true: their examples run, and their lists of options are those of --help.
// docs/contributing.md says how to write an example.
#include <gtest/gtest.h>

#include <algorithm>
#include <filesystem>
#include <set>

#include "support/run_kwik.h"
#include "support/text.h"

namespace kwik::test {
namespace {

namespace fs = std::filesystem;
using testing::IsSubstring;

const fs::path kRoot = fs::path(KWIK_TESTS_DIRECTORY).parent_path();

class Example {
 public:
  void add(const std::string& line) {
    if (line.find_first_of(" ;") != 0 && !line.empty()) form_start_ = program_.size();
    program_ += line + '\n';
    if (const auto value = annotation(line, "=>")) {
      program_.insert(form_start_, "(write ").append(") (newline)\n");
      output_ += *value + '\n';
    }
    if (const auto text = annotation(line, "prints:")) output_ += *text + '\n';
    if (const auto text = annotation(line, "error:")) error_ = *text;
    if (const auto text = annotation(line, "flags:")) flags_ += ' ' + *text;
  }

  void check() const {
    const ScratchDirectory directory;
    directory.write("example.scm", program_);
    const Outcome outcome =
        run_kwik({.arguments = words_of(flags_ + " example.scm"), .directory = directory.path()});
    EXPECT_EQ(outcome.status, error_.empty() ? 0 : 70) << outcome.error;
    EXPECT_PRED_FORMAT2(IsSubstring, error_, outcome.error);
    if (!output_.empty()) {
      EXPECT_EQ(lines_of(outcome.output), lines_of(output_));
    }
  }

 private:
  std::string program_;
  std::size_t form_start_ = 0;  // Of the latest form that began in the first column.
  std::string flags_;
  std::string output_;
  std::string error_;
};

// Returns how many there were.
int check_examples(const fs::path& page) {
  int count = 0;
  const std::vector<std::string> lines = lines_of(contents_of(page));
  for (std::size_t i = 0; i < lines.size(); ++i) {
    if (lines[i] != "```scheme") continue;
    SCOPED_TRACE(page.string() + ":" + std::to_string(i + 1));
    Example example;
    while (lines.at(++i) != "```") example.add(lines[i]);
    example.check();
    ++count;
  }
  return count;
}

TEST(Documentation, HasExamplesThatRun) {
  int count = 0;
  for (const fs::path& folder : {kRoot, kRoot / "docs"}) {
    for (const auto& file : fs::directory_iterator(folder)) {
      if (file.path().extension() == ".md") count += check_examples(file);
    }
  }
  EXPECT_GT(count, 0);
}

// Each word of `text` that is an option, without its value.
std::set<std::string> options_in(std::string text) {
  // In the man page, "\fR" changes the font and "\-" is a dash.
  for (std::size_t at = 0; (at = text.find("\\f", at)) != std::string::npos;) {
    text.replace(at, 3, " ");
  }
  std::erase(text, '\\');
  std::ranges::replace_if(
      text, [](unsigned char c) { return c != '-' && std::isalnum(c) == 0; }, ' ');
  std::set<std::string> options;
  for (const std::string& word : words_of(text)) {
    if (word.size() == 2 ? word[0] == '-' && word != "--" : word.starts_with("--")) {
      options.insert(word);
    }
  }
  return options;
}

std::set<std::string> options_on_lines(const std::string& text, const std::string& start) {
  std::string chosen;
  for (const std::string& line : lines_of(text)) {
    if (line.starts_with(start)) chosen += line + '\n';
  }
  return options_in(chosen);
}

// What bash offers for the last of these words.
std::string completions(const std::string& words) {
  const ScratchDirectory directory;
  directory.write("program.scm", "");
  const std::string script = directory.write(
      ".script",
      "source \"$1\"; COMP_WORDS=(kwik " + words +
          R"(); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _kwik; echo -n "${COMPREPLY[*]}")");
  return run_kwik({.arguments = {script, kRoot / "scripts/completion.bash"},
                   .directory = directory.path(),
                   .program = "/bin/bash"})
      .output;
}

TEST(Documentation, ListsTheOptionsOfHelp) {
  const auto options = options_on_lines(run_kwik({.arguments = {"--help"}}).output, "  -");
  ASSERT_TRUE(options.contains("--jit") && options.contains("-e"));
  EXPECT_EQ(options_on_lines(contents_of(kRoot / "docs/command-line.md"), "| `-"), options);
  EXPECT_EQ(options_on_lines(contents_of(kRoot / "docs/kwik.1"), ".B \\-"), options);
  EXPECT_EQ(options_in(completions("-")), options);
}

TEST(Documentation, ListsTheFieldsOfTheJson) {
  const std::string page = contents_of(kRoot / "docs/command-line.md");
  const std::string json =
      run_kwik({.arguments = {"--jit-stats=json", "--jit-report=json", "-e",
                              "(for-each (lambda (x #!optional y) x) (iota 2000))"}})
          .error;
  ASSERT_PRED_FORMAT2(IsSubstring, "\"callee\": ", json);
  for (std::size_t end = 0; (end = json.find("\": ", end + 1)) != std::string::npos;) {
    const std::size_t start = json.rfind('"', end - 1) + 1;
    const std::string field = json.substr(start, end - start);
    EXPECT_TRUE(page.find("`" + field + "`") != std::string::npos) << field;
  }
}

TEST(Completion, OffersValuesAndFiles) {
  EXPECT_EQ(completions("--jit-th"), "--jit-threshold");
  EXPECT_EQ(completions("--jit ="), "on off eager");
  EXPECT_EQ(completions("--jit = off --dialect g"), "gambit guile");
  EXPECT_EQ(completions("--jit-dump = ir,a"), "ir,asm");
  EXPECT_EQ(completions("--jit-threshold 5 --profile p"), "program.scm");
  EXPECT_EQ(completions("program.scm --ji"), "");
}

}  // namespace
}  // namespace kwik::test
