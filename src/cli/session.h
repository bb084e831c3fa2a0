// Running what the command line names, and ending well however that ends.
#pragma once

#include "cli/command_line.h"
#include "vm/vm.h"

namespace kwik {

// Reports any error and flushes every port. Returns the exit status.
int run_session(const CommandLine& command, Vm& vm, Loader& loader);

}  // namespace kwik
