#include "jit/passes/layout.h"

#include <algorithm>

namespace kwik::jit {
namespace {

using Order = std::vector<const Block*>;

// The successor to fall into, if no other block has a better claim to it.
const Block* likely_successor(const Block& block, const std::vector<bool>& placed) {
  const Block* best = nullptr;
  for (const Block* successor : block.successors) {
    if (placed[successor->index]) continue;
    const auto rank = [&](const Block* b) {
      return std::pair(!b->is_cold() && (block.loop == nullptr || block.loop->loop_contains(b)),
                       b->frequency);
    };
    if (best == nullptr || rank(successor) > rank(best)) best = successor;
  }
  if (best == nullptr || best->is_loop_header()) return best;
  const auto outbids = [&](const Block* other) {
    return !placed[other->index] && other->frequency > block.frequency;
  };
  return std::ranges::any_of(best->predecessors, outbids) ? nullptr : best;
}

bool leaves_loop(const Block& block, const Block& header) {
  return block.successors.size() == 2 &&
         std::ranges::any_of(block.successors, [&](const Block* successor) {
           return !header.loop_contains(successor) && !successor->is_cold();
         });
}

// If the trace ends by jumping back into itself, moves the loop's test to its end, where one
// conditional jump does the work of two jumps.
void rotate_loop(Order::iterator begin, Order::iterator end) {
  const Block& latch = **(end - 1);
  if (latch.successors.size() != 1 || !latch.successors[0]->is_loop_header()) return;
  const Block& header = *latch.successors[0];
  const auto head = std::find(begin, end, &header);
  const auto test =
      std::find_if(head, end, [&](const Block* block) { return leaves_loop(*block, header); });
  if (test != end) std::rotate(head, test + 1, end);
}

}  // namespace

Order lay_out(const Graph& graph) {
  Order order;
  std::vector<bool> placed(graph.blocks().size());
  for (const bool cold : {false, true}) {
    for (const Block* block : graph.blocks()) {
      const auto start = std::ssize(order);
      for (; block != nullptr && !placed[block->index] && block->is_cold() == cold;
           block = likely_successor(*block, placed)) {
        placed[block->index] = true;
        order.push_back(block);
      }
      if (std::ssize(order) > start) rotate_loop(order.begin() + start, order.end());
    }
  }
  return order;
}

}  // namespace kwik::jit
