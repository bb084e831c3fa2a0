// Stopping compiled code, which never looks for an interrupt.
//
// The compiled procedures lose their right to execute, so the processor faults as soon as it is in
// one. No C++ is under way at that moment, and the fault's handler can leave for the VM and give up
// the frames on the stack. For that to be safe, compiled code must fill in an object before it
// stores a pointer to it anywhere but in a frame or another new object.
#pragma once

namespace kwik::jit {

// A signal handler may call this.
void set_compiled_code_trapped(bool trapped);

// For the handler of SIGSEGV, with its third argument. If the fault came from the trap, makes the
// handler's return end the run as interrupted, and returns true.
bool leave_trapped_code(void* signal_context);

}  // namespace kwik::jit
