// Variadic procedures that combine their arguments.
#pragma once

#include "primitives/define.h"

namespace kwik {

// Combines from the left, checking that every operand is a T.
template <class T, class Result, class Operation>
Result fold(Result result, Rest operands, Operation operation) {
  for (const Value operand : operands) result = operation(result, expect<T>(operand));
  return result;
}

}  // namespace kwik
