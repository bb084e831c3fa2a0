#include "jit/passes/passes.h"

namespace kwik::jit {

void fuse_checks(Graph& graph) {
  for (Block* block : graph.blocks()) {
    List<Node*>& nodes = block->nodes;
    for (std::size_t i = 0; i + 1 < nodes.size(); ++i) {
      const Node& guard = *nodes[i];
      Node& unbox = *nodes[i + 1];
      if (guard.op == Op::Guard && guard.condition == Condition::has_type(types::kFlonum) &&
          unbox.op == Op::UnboxFloat && unbox.input(0) == guard.input(0)) {
        unbox.snapshot = guard.snapshot;
        unbox.reason = guard.reason;
        nodes[i] = nullptr;
      }
    }
    std::erase(nodes, nullptr);
  }
}

}  // namespace kwik::jit
