#pragma once

#include <string_view>

#include "jit/ir/graph.h"

namespace kwik::jit {

// Checks the invariants of graph.h, and that each use is dominated by a definition of the right
// representation. A broken one aborts the process, naming `pass`.
void verify(const Graph& graph, std::string_view pass);

}  // namespace kwik::jit
