// The process's signals.
#pragma once

namespace kwik {

// Compiled code runs on the Scheme stack, which the kernel must not write on. So every handler is
// installed with SA_ONSTACK, after this has given it a stack of its own.
void prepare_signal_stack();

}  // namespace kwik
