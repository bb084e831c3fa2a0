#pragma once

#include <string>

#include "gc/value.h"

namespace kwik {

enum class PrintStyle { Display, Write, WriteShared, WriteSimple };

// The external representation of `value`, in UTF-8.
std::string to_text(Value value, PrintStyle style = PrintStyle::Write);

// What to tell the user about a raised value that nothing caught, without its position.
std::string describe_raised(Value payload);

}  // namespace kwik
