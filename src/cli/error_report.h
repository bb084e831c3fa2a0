// How an uncaught error is shown: its position and message on one line, then the source, the hints
// and the backtrace.
#pragma once

#include <string>

#include "vm/backtrace.h"

namespace kwik {

struct ErrorReport {
  // In a catch block. Throws again what is neither a Scheme error nor a lack of memory.
  static ErrorReport of_current_exception();

  std::string text;  // In colour, if standard error wants that.
  Backtrace backtrace;
};

std::string to_text(const Backtrace& backtrace);

// On standard error, starting a line.
void print_error(const std::string& text);

}  // namespace kwik
