// How --profile shows what the profiler found.
#pragma once

#include <string>

#include "jit/reports/profiler.h"

namespace kwik {

// The time by part of the system, and then self and total time by procedure.
std::string profile_table(const jit::Profiler& profiler);
// One line for each stack, as flame-graph tools read it: "outer;inner samples".
std::string folded_stacks(const jit::Profiler& profiler);

}  // namespace kwik
