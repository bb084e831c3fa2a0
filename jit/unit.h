// The three things that get compiled.
#pragma once

#include <variant>

#include "bytecode/prototype.h"

namespace kwik::jit {

struct Version;

// Takes over an interpreter frame at the head of a loop, or where continuations keep returning to
// it. Its arguments are the live registers.
struct LoopEntry {
  // Has the interpreter go on for a while before it asks again.
  void cool() const {
    if (head->opcode == Opcode::Loop) clause->loops[head->aux].iterations = 0;
  }

  Clause* clause;
  Instruction* head;
};

// Takes the calls of one shape from callers that do not know the routine, and binds them.
struct ShapeEntry {
  Routine* routine;
  CallShape* shape;
};

using Unit = std::variant<Version*, LoopEntry, ShapeEntry>;

}  // namespace kwik::jit
