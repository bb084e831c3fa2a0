// The generic call: any callee, with any arguments. Both tiers fall back to it.
#pragma once

#include <span>

#include "bytecode/prototype.h"
#include "vm/machine.h"

namespace kwik {

// The instruction that makes a call, if there is one: it gets the profile, and the blame.
struct Caller {
  Clause* clause = nullptr;
  Instruction* instruction = nullptr;

  SourcePosition position() const {
    return clause != nullptr ? clause->position_of(instruction) : SourcePosition();
  }
};

// Calls `callee` with the continuation at machine.sp. A primitive runs at once, and a closure is
// left ready to enter. An error becomes a call of the handlers. `arguments` must not lie in
// parameter_buffer. May collect.
Step call_procedure(Value callee, std::span<const Value> arguments, Caller caller = {});

// Step::Return to an empty stack. It is a safepoint.
Step underflow();

// The safepoint before Step::Enter. Returns Step::Enter, possibly of a handler instead.
Step poll_before_entry();

// Adds a primitive's arguments and result to the profile of the instruction that called it.
inline void record_types(Instruction& instruction, std::span<const Value> arguments, Value result) {
  bool all_fixnums = true;
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    const bool fixnum = arguments[i].is_fixnum();
    instruction.types |= OperandTypes::bit(i, fixnum                    ? OperandTypes::kFixnum
                                              : is_flonum(arguments[i]) ? OperandTypes::kFlonum
                                                                        : OperandTypes::kOther);
    all_fixnums = all_fixnums && fixnum;
  }
  if (all_fixnums && !result.is_fixnum()) instruction.types |= OperandTypes::kWideResult;
}

}  // namespace kwik
