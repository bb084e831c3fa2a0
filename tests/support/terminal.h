// The kwik binary on a pseudo-terminal, for tests that type at it.
#pragma once

#include <gtest/gtest.h>
#include <sys/types.h>

#include <string>
#include <string_view>

#include "support/run_kwik.h"

namespace kwik::test {

class Terminal {
 public:
  // Of the command, the input and the redirections do not apply.
  explicit Terminal(const Command& command);
  Terminal(const Terminal&) = delete;
  Terminal& operator=(const Terminal&) = delete;
  ~Terminal();

  void type(std::string_view keys) const;
  void send(int signal) const;
  // Waits for `text` to be written after what was last waited for. Fails if kwik ends first, which
  // its time limit sees to.
  testing::AssertionResult shows(std::string_view text);
  // Waits for the end. The exit code, or minus the signal.
  int status();

  const std::string& transcript() const { return transcript_; }

 private:
  bool read_more();

  int descriptor_ = -1;
  pid_t child_;
  std::string transcript_;
  std::size_t seen_ = 0;
};

}  // namespace kwik::test
