#include "cli/signals.h"

#include <array>
#include <csignal>

namespace kwik {

void prepare_signal_stack() {
  static std::array<char, std::size_t{256} << 10> memory;
  stack_t stack{};
  // A sanitizer brings its own.
  if (sigaltstack(nullptr, &stack) == 0 && (stack.ss_flags & SS_DISABLE) == 0) return;
  stack = {.ss_sp = memory.data(), .ss_flags = 0, .ss_size = memory.size()};
  sigaltstack(&stack, nullptr);
}

}  // namespace kwik
