// Input and output as they look from outside the process.
#include <fcntl.h>
#include <gtest/gtest.h>
#include <unistd.h>

#include <array>
#include <csignal>

#include "support/run_kwik.h"

namespace kwik::test {
namespace {

using testing::IsSubstring;

TEST(ProcessIo, ShowsTheCommandLineAndTheEnvironment) {
  const ScratchDirectory directory;
  directory.write("my café.scm", R"(
    (write (list (command-line)
                 (get-environment-variable "KWIK_TEST")
                 (assoc "KWIK_TEST" (get-environment-variables)))))");
  const Outcome outcome = run_kwik({.arguments = {"my café.scm", "a b", "--c"},
                                    .directory = directory.path(),
                                    .environment = {{"KWIK_TEST", "λ=1"}}});
  EXPECT_EQ(outcome.output, R"((("my café.scm" "a b" "--c") "λ=1" ("KWIK_TEST" . "λ=1")))");
}

TEST(ProcessIo, KeepsOutputAndErrorsInOrder) {
  const Outcome outcome =
      run_kwik({.arguments = {"-e", "(display 1) (display 2 (current-error-port)) (display 3)"},
                .error_joins_output = true});
  EXPECT_EQ(outcome.output, "123");
}

TEST(ProcessIo, FlushesAPromptBeforeReading) {
  // What reaches the file is read back before the program ends.
  const ScratchDirectory directory;
  const int file = open(directory.write("out", "").c_str(), O_WRONLY);
  const Outcome outcome = run_kwik({.arguments = {"-e", R"((display "Name?") (read-line)
                              (display (call-with-input-file "out" read-line) (current-error-port)))"},
                                    .directory = directory.path(),
                                    .output_descriptor = file});
  close(file);
  EXPECT_EQ(outcome.error, "Name?");
}

TEST(ProcessIo, FlushesOpenFilesOnEveryWayOut) {
  for (const std::string ending : {"", "(exit 3)", "(emergency-exit)", "(car 0)"}) {
    const ScratchDirectory directory;
    run_kwik({.arguments = {"-e", R"((display "kept" (open-output-file "out")))" + ending},
              .directory = directory.path()});
    EXPECT_EQ(contents_of(directory.path() + "/out"), "kept") << ending;
  }
}

TEST(ProcessIo, EndsQuietlyOnAClosedPipe) {
  const ScratchDirectory directory;
  std::array<int, 2> ends{};
  ASSERT_EQ(pipe(ends.data()), 0);
  close(ends[0]);
  const Outcome outcome = run_kwik({.arguments = {"-e", R"((display "kept" (open-output-file "out"))
                                                           (let loop () (display "y") (loop)))"},
                                    .directory = directory.path(),
                                    .output_descriptor = ends[1]});
  close(ends[1]);
  EXPECT_EQ(outcome.error, "");
  EXPECT_EQ(outcome.status, 128 + SIGPIPE);
  EXPECT_EQ(contents_of(directory.path() + "/out"), "kept");
}

TEST(ProcessIo, ReportsAFullStandardOutput) {
  const int full = open("/dev/full", O_WRONLY);
  const Outcome outcome = run_kwik({.arguments = {"-e", "(display 1)"}, .output_descriptor = full});
  close(full);
  EXPECT_PRED_FORMAT2(IsSubstring, "cannot write to standard output: No space left", outcome.error);
  EXPECT_EQ(outcome.status, 70);
}

TEST(ProcessIo, ReportsAFileThatGrowsTooLarge) {
  const ScratchDirectory directory;
  const Outcome outcome = run_kwik({.arguments = {"-e", R"((let ((port (open-output-file "out")))
                                (let loop () (write-string "text" port) (loop))))"},
                                    .directory = directory.path(),
                                    .limits = {{RLIMIT_FSIZE, 16 << 20}}});
  EXPECT_PRED_FORMAT2(IsSubstring, "cannot write to \"out\": File too large", outcome.error);
  EXPECT_EQ(outcome.status, 70);
}

TEST(ProcessIo, ClosesForgottenPortsAndReportsWhatTheyLost) {
  if (kSanitized) GTEST_SKIP() << "UBSan needs descriptors of its own to check a pointer";
  const Outcome outcome = run_kwik({.arguments = {"-e", R"(
      (do ((i 0 (+ i 1))) ((= i 200))
        (let ((port (open-output-file "/dev/full")))
          (when (= i 0) (display "lost" port))))
      (display "done"))"},
                                    .limits = {{RLIMIT_NOFILE, 32}}});
  EXPECT_EQ(outcome.output, "done");
  EXPECT_PRED_FORMAT2(IsSubstring, "cannot write to \"/dev/full\"", outcome.error);
}

}  // namespace
}  // namespace kwik::test
