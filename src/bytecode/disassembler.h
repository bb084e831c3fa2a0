#pragma once

#include <string>

#include "bytecode/prototype.h"

namespace kwik {

// A listing of the clause, annotated with source positions and its profile so far.
std::string disassemble(Clause& clause);

// A constant as a listing shows it: written, and cut short if it is long.
std::string abbreviate(Value value);

}  // namespace kwik
