// The process's signals.
//
// SIGINT, SIGTERM and SIGHUP interrupt the program, so that its output can be flushed before the
// signal takes its course. A safepoint usually notices at once. A timer then traps the compiled
// code that has not stopped, and in the end lets a fatal signal through whatever is going on.
#pragma once

namespace kwik {

// Compiled code runs on the Scheme stack, which the kernel must not write on. So every handler is
// installed with SA_ONSTACK, after this has given it a stack of its own.
void prepare_signal_stack();

// In an interactive session SIGINT is not fatal. A signal that was being ignored stays so.
void catch_signals(bool interactive);

// Returns whether a SIGINT that is not fatal has come, and if so lets Scheme code run again.
bool take_interrupt();

bool has_fatal_signal();
// Dies of the fatal signal, if one has come.
void obey_fatal_signal();

}  // namespace kwik
