// The two shapes of a variadic numeric procedure. Both check that every argument is a T.
#pragma once

#include "primitives/define.h"

namespace kwik {

// Combines from the left.
template <class T, class Result, class Operation>
Result fold(Result result, Rest operands, Operation operation) {
  for (const Value operand : operands) result = operation(result, expect<T>(operand));
  return result;
}

// Whether each argument is in the relation to the next one.
template <class T, class Relation>
bool chain(T previous, Rest operands, Relation relation) {
  bool holds = true;
  for (const Value operand : operands) {
    const T next = expect<T>(operand);
    holds = holds && relation(previous, next);
    previous = next;
  }
  return holds;
}

}  // namespace kwik
