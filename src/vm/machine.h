// The state that the interpreter and compiled code share. There is one machine per process, in
// static storage, so compiled code reaches all of it at fixed offsets from one register.
//
// Both tiers keep their frames on one stack, which grows downwards. A frame that waits for a call
// starts with the address to return to, and that address says how to read the rest of it.
#pragma once

#include <array>
#include <cstdint>

#include "bytecode/prototype.h"
#include "gc/value.h"

namespace kwik {

class NativeTier;

// What must happen next, when control passes between the VM's parts.
enum class Step : std::uint8_t {
  Enter,      // Call machine.clause, with machine.closure and parameter_buffer.
  Interpret,  // The same, without looking for compiled code.
  Return,     // Return machine.result to the frame at machine.sp.
  Resume,     // Go on with the interpreter frame at machine.sp, from its instruction.
  Halt,       // machine.result is the value of the whole run.
};

struct Machine {
  Value* sp = nullptr;            // The newest frame, whenever the VM's services run.
  Value* stack_limit = nullptr;   // A procedure that starts below this moves the stack to the heap.
  Value* stack_bottom = nullptr;  // Holds underflow_address. Frames lie below it.

  // The rest of the continuation: a Segment and how many of its words were used, or #f.
  Value segment = kFalse;
  Value segment_offset;
  std::uint64_t refill_words = 0;  // How much the next underflow brings back, at the least.
  Value captures;                  // Counts the continuations captured.

  Value dynamic_state = kNull;  // The dynamic-winds and handlers in force; see control.sld.

  Value result;
  Value closure;
  Clause* clause = nullptr;
  std::uint64_t generic_binds = 0;

  // The return addresses of interpreter frames and of the stack's bottom. Without a native tier
  // they are only marks.
  Word interpreter_address = 0;
  Word underflow_address = 0;
  NativeTier* native = nullptr;
};

inline constinit Machine machine;

// A call's arguments before binding, and the callee's parameters after it.
using ValueBuffer = std::array<Value, kMaxOperands + 1>;
inline constinit ValueBuffer argument_buffer;
inline constinit ValueBuffer parameter_buffer;

}  // namespace kwik
