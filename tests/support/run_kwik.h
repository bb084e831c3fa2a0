// Runs the kwik binary as a user would, for tests of what only a whole process shows.
#pragma once

#include <sys/resource.h>
#include <sys/types.h>

#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace kwik::test {

// Whether the binary, like the tests, was built with the sanitizers.
#ifdef KWIK_SANITIZE
inline constexpr bool kSanitized = true;
#else
inline constexpr bool kSanitized = false;
#endif

struct Command {
  std::vector<std::string> arguments = {};
  std::string input = {};
  std::string directory = {};                                         // By default, the test's own.
  std::vector<std::pair<std::string, std::string>> environment = {};  // Added to the test's own.
  std::vector<std::pair<int, rlim_t>> limits = {};                    // As for setrlimit.

  int output_descriptor = -1;  // Where standard output goes, if it is not to be captured.
  bool error_joins_output = false;
  unsigned seconds = 120;  // After which it is killed by SIGALRM.
  std::string program = KWIK_BINARY;
};

struct Outcome {
  std::string output;
  std::string error;
  int status = 0;  // The exit code, or minus the signal that killed it.
};

Outcome run_kwik(const Command& command);

// The parts of that, for other ways to connect a child process.
[[noreturn]] void become_kwik(const Command& command);
int wait_for(pid_t child);  // As Outcome::status.
// Throws, with errno's text, unless a system call succeeded.
void require(bool succeeded, const std::string& what);

// An empty directory, removed with all that is in it when this is destroyed.
class ScratchDirectory {
 public:
  ScratchDirectory();
  ScratchDirectory(const ScratchDirectory&) = delete;
  ScratchDirectory& operator=(const ScratchDirectory&) = delete;
  ~ScratchDirectory();

  const std::string& path() const { return path_; }
  // Makes a file and the directories above it. Returns its path.
  std::string write(const std::string& name, std::string_view bytes) const;

 private:
  std::string path_;
};

std::string contents_of(const std::string& path);

}  // namespace kwik::test
