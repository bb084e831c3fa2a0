// A boxed float has no identity, so each block that needs the box can make its own, and snapshots
// need none. That is done where those blocks together run less often than the box's own.
#include <unordered_map>

#include "jit/passes/passes.h"

namespace kwik::jit {
namespace {

// Calls `visit` with each use of a BoxFloat at the end of `block`, by a successor's phi.
template <class Visit>
void for_each_outgoing_box(Block& block, Visit visit) {
  if (block.successors.size() != 1 || block.successors[0]->phis.empty()) return;
  const std::size_t index = block.successors[0]->index_of(&block);
  for (Node* phi : block.successors[0]->phis) {
    if (phi->input(index)->op == Op::BoxFloat) visit(phi->inputs[index]);
  }
}

template <class Visit>
void for_each_box(Node& node, Visit visit) {
  for (Node*& input : node.inputs) {
    if (input->op == Op::BoxFloat) visit(input);
  }
  if (node.op == Op::Jump) for_each_outgoing_box(*node.block, visit);
}

}  // namespace

void sink_boxes(Graph& graph) {
  struct Demand {
    double frequency = 0;
    const Block* last = nullptr;
    Node* copy = nullptr;  // In that block.
  };
  std::unordered_map<Node*, Demand> demands;
  for (const Block* block : graph.blocks()) {
    for (Node* node : block->nodes) {
      for_each_box(*node, [&](Node* box) {
        Demand& demand = demands[box];
        if (std::exchange(demand.last, block) != block) demand.frequency += block->frequency;
      });
    }
  }
  std::erase_if(demands, [](const auto& entry) {
    return entry.second.frequency > entry.first->block->frequency;
  });
  if (demands.empty()) return;

  for (Block* block : graph.blocks()) {
    List<Node*> nodes(graph.arena());
    for (Node* node : block->nodes) {
      for_each_box(*node, [&](Node*& box) {
        const auto found = demands.find(box);
        if (found == demands.end()) return;
        Node*& copy = found->second.copy;
        if (copy == nullptr || copy->block != block) {
          copy = nodes.emplace_back(graph.clone(*box));
          copy->block = block;
        }
        box = copy;
      });
      if (demands.contains(node)) {
        node->block = nullptr;
      } else {
        nodes.push_back(node);
      }
    }
    block->nodes = std::move(nodes);
  }
}

}  // namespace kwik::jit
