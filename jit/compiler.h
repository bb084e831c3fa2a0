// One compilation, from bytecode to machine code.
#pragma once

#include <vector>

#include "jit/code.h"
#include "jit/options.h"

namespace kwik::jit {

// Fills in `code` for its unit, ready to install. Returns the assumptions that it must watch.
std::vector<Watchpoint*> compile_unit(Code& code, const Options& options);

}  // namespace kwik::jit
