// The three things that get compiled.
#pragma once

#include <variant>

#include "bytecode/prototype.h"

namespace kwik::jit {

struct Version;

// Takes over an interpreter frame at the head of a loop. Its arguments are the live registers.
struct LoopEntry {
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
