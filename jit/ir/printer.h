#pragma once

#include <string>

#include "jit/ir/graph.h"

namespace kwik::jit {

std::string to_string(const Node& node);
std::string to_string(const Graph& graph);

}  // namespace kwik::jit
