#pragma once

#include "syntax/ast.h"

namespace kwik::syntax {

// The core language as a datum, for people to read. A local variable is shown with its number.
Value unparse(ast::Node& node);

}  // namespace kwik::syntax
