#pragma once

#include "cli/command_line.h"

namespace kwik {

// --jit-stats, on standard error.
void print_statistics(Report format);

}  // namespace kwik
