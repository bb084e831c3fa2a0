#pragma once

#include <vector>

#include "jit/ir/graph.h"

namespace kwik::jit {

// The order in which to emit the blocks, so that the likely path takes few jumps. Slow paths come
// last. The first block stays first.
std::vector<const Block*> lay_out(const Graph& graph);

}  // namespace kwik::jit
