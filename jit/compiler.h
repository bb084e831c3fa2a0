// One compilation, from bytecode to machine code.
#pragma once

#include <vector>

#include "jit/code.h"
#include "jit/options.h"

namespace kwik::jit {

// Fills in `code` for its unit, ready to install. Returns the assumptions that it must watch.
// Appends the machine code to `listing`, if there is one.
std::vector<Watchpoint*> compile_unit(Code& code, const Options& options,
                                      std::string* listing = nullptr);

}  // namespace kwik::jit
