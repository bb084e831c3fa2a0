#include "support/run_kwik.h"

#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <iterator>
#include <system_error>

namespace kwik::test {
namespace {

// A program that prints without end is stopped by this, long before its time is up.
constexpr rlim_t kLargestFile = rlim_t{256} << 20;
constexpr int kCannotRun = 127;

// A file with no name. Unlike a pipe, it never makes its writer wait.
class MemoryFile {
 public:
  explicit MemoryFile(std::string_view bytes = "")
      : descriptor_(memfd_create("test", MFD_CLOEXEC)) {
    require(descriptor_ >= 0, "memfd_create");
    require(pwrite(descriptor_, bytes.data(), bytes.size(), 0) == std::ssize(bytes), "pwrite");
  }
  MemoryFile(const MemoryFile&) = delete;
  MemoryFile& operator=(const MemoryFile&) = delete;
  ~MemoryFile() { close(descriptor_); }

  int descriptor() const { return descriptor_; }
  std::string contents() const {
    std::string bytes(lseek(descriptor_, 0, SEEK_END), '\0');
    require(pread(descriptor_, bytes.data(), bytes.size(), 0) == std::ssize(bytes), "pread");
    return bytes;
  }

 private:
  int descriptor_;
};

bool set_limit(int resource, rlim_t value) {
  const rlimit limit{value, value};
  return setrlimit(resource, &limit) == 0;
}

}  // namespace

void require(bool succeeded, const std::string& what) {
  if (!succeeded) throw std::system_error(errno, std::generic_category(), what);
}

void become_kwik(const Command& command) {
  std::vector<std::string> words{command.program};
  words.insert(words.end(), command.arguments.begin(), command.arguments.end());
  std::vector<char*> argv(words.size() + 1);
  for (std::size_t i = 0; i < words.size(); ++i) argv[i] = words[i].data();

  for (const auto& [name, value] : command.environment) setenv(name.c_str(), value.c_str(), 1);
  set_limit(RLIMIT_FSIZE, kLargestFile);
  bool ready = command.directory.empty() || chdir(command.directory.c_str()) == 0;
  for (const auto& [resource, value] : command.limits) ready = ready && set_limit(resource, value);
  alarm(command.seconds);
  if (ready) execv(argv[0], argv.data());
  perror(argv[0]);
  _exit(kCannotRun);
}

int wait_for(pid_t child) {
  int status = 0;
  while (waitpid(child, &status, 0) < 0) require(errno == EINTR, "waitpid");
  return WIFEXITED(status) ? WEXITSTATUS(status) : -WTERMSIG(status);
}

Outcome run_kwik(const Command& command) {
  const MemoryFile input(command.input);
  const MemoryFile output;
  const MemoryFile error;
  const pid_t child = fork();
  require(child >= 0, "fork");
  if (child == 0) {
    dup2(input.descriptor(), STDIN_FILENO);
    dup2(command.output_descriptor >= 0 ? command.output_descriptor : output.descriptor(),
         STDOUT_FILENO);
    dup2(command.error_joins_output ? STDOUT_FILENO : error.descriptor(), STDERR_FILENO);
    become_kwik(command);
  }
  const int status = wait_for(child);
  return {output.contents(), error.contents(), status};
}

ScratchDirectory::ScratchDirectory()
    : path_(std::filesystem::temp_directory_path() / "kwik-test-XXXXXX") {
  require(mkdtemp(path_.data()) != nullptr, path_);
}

ScratchDirectory::~ScratchDirectory() {
  std::error_code ignored;
  std::filesystem::remove_all(path_, ignored);
}

std::string ScratchDirectory::write(const std::string& name, std::string_view bytes) const {
  const std::filesystem::path file = std::filesystem::path(path_) / name;
  std::filesystem::create_directories(file.parent_path());
  std::ofstream stream(file, std::ios::binary);
  require(static_cast<bool>(stream << bytes << std::flush), file);
  return file;
}

std::string contents_of(const std::string& path) {
  std::ifstream stream(path, std::ios::binary);
  require(stream.is_open(), path);
  return {std::istreambuf_iterator<char>(stream), {}};
}

}  // namespace kwik::test
