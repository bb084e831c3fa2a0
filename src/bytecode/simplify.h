#pragma once

#include "syntax/ast.h"

namespace kwik {

// Rewrites calls of lambda expressions, direct or through call-with-values, into lets. That saves
// the closures, and leaves the calls in their bodies in tail position for loops.
void simplify(ast::Tree& tree);

}  // namespace kwik
