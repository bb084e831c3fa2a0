// The generic binder: any arguments to any Signature. It is the interpreter's binder, the fallback
// of compiled code, and the reference for every specialized call.
#pragma once

#include <span>

#include "binding/rules.h"
#include "binding/signature.h"

namespace kwik {

// On success, writes the signature's parameter_count() values to `parameters`, which must not
// overlap `arguments`.
Match bind_arguments(const Signature& signature, std::span<const Value> arguments,
                     Value* parameters);

}  // namespace kwik
