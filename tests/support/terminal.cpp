#include "support/terminal.h"

#include <pty.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <utility>

namespace kwik::test {

Terminal::Terminal(const Command& command) {
  const winsize size{.ws_row = 24, .ws_col = 80, .ws_xpixel = 0, .ws_ypixel = 0};
  child_ = forkpty(&descriptor_, nullptr, nullptr, &size);
  require(child_ >= 0, "forkpty");
  if (child_ > 0) return;
  // The tests may have been started in the background, or by nohup.
  for (const int signal : {SIGINT, SIGHUP}) std::signal(signal, SIG_DFL);
  become_kwik(command);
}

Terminal::~Terminal() {
  if (child_ > 0) {
    send(SIGKILL);
    status();
  }
  close(descriptor_);
}

void Terminal::type(std::string_view keys) const {
  require(write(descriptor_, keys.data(), keys.size()) == std::ssize(keys), "write");
}

void Terminal::send(int signal) const {
  if (child_ > 0) kill(child_, signal);
}

bool Terminal::read_more() {
  std::array<char, 4096> bytes{};
  const ssize_t count = read(descriptor_, bytes.data(), bytes.size());
  if (count > 0) transcript_.append(bytes.data(), count);
  return count > 0;
}

testing::AssertionResult Terminal::shows(std::string_view text) {
  while (transcript_.find(text, seen_) == std::string::npos) {
    if (!read_more()) {
      return testing::AssertionFailure()
             << "it wrote " << testing::PrintToString(transcript_.substr(seen_, 2000));
    }
  }
  seen_ = transcript_.find(text, seen_) + text.size();
  return testing::AssertionSuccess();
}

int Terminal::status() {
  while (read_more()) {
  }
  return wait_for(std::exchange(child_, 0));
}

}  // namespace kwik::test
