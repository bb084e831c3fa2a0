// The bytecode interpreter, which also gathers the profile and hands hot code to the native tier.
#pragma once

#include "vm/machine.h"

namespace kwik {

// Carries out `step`, and all that follows from it, up to Step::Halt.
void interpret(Step step);

}  // namespace kwik
