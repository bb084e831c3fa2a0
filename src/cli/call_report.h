// --jit-report: the hot calls of procedures with optional or keyword parameters, how each was
// bound, and what the programmer can do about a slow one.
#pragma once

#include <string>

#include "cli/command_line.h"
#include "jit/reports/call_counts.h"

namespace kwik {

std::string call_report(const jit::CallCounts& counts, const CommandLine& command);

}  // namespace kwik
