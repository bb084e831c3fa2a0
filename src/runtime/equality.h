#pragma once

#include "gc/value.h"

namespace kwik {

bool eqv(Value a, Value b);
// Ends on cycles, and does not use the C stack.
bool equal(Value a, Value b);

}  // namespace kwik
