#include "jit/regalloc/lifetimes.h"

#include <algorithm>

namespace kwik::jit {

Lifetimes::Lifetimes(Graph& graph)
    : starts_{0},
      live_in_(graph.blocks().size(), graph.arena()),
      recorded_(graph.node_count(), graph.arena()),
      using_blocks_(graph.node_count(), graph.arena()),
      wanted_(graph.node_count(), graph.arena()),
      intervals_(graph.node_count()),
      last_recorder_(graph.node_count()) {
  for (const Block* block : graph.blocks()) {
    starts_.push_back(starts_.back() + static_cast<std::uint32_t>(block->nodes.size()));
  }
  for (const Block* block : graph.blocks()) gather_uses(*block);
  for (const Block* block : graph.blocks()) {
    for (const Node* phi : block->phis) propagate(phi);
    for (const Node* node : block->nodes) propagate(node);
  }
}

void Lifetimes::gather_uses(const Block& block) {
  std::uint32_t position = start_of(&block);
  for (const Node* phi : block.phis) extend(phi, position);
  for (const Node* node : block.nodes) {
    extend(node, position);
    for (const Node* input : node->inputs) note_use(input, block, position, true);
    for_each_value(node->snapshot, [&](const Node* value) { gather_recorded(node, value); });
    for (const Node* value : recorded_[node->id]) note_use(value, block, position, false);
    ++position;
  }
  if (block.last()->op != Op::Jump) return;
  const std::size_t index = block.successors[0]->index_of(&block);
  for (const Node* phi : block.successors[0]->phis) {
    note_use(phi->input(index), block, end_of(&block), true);
    extend(phi, end_of(&block));
  }
}

void Lifetimes::gather_recorded(const Node* user, const Node* value) {
  if (value->is_constant() || std::exchange(last_recorder_[value->id], user) == user) return;
  if (!value->is_virtual() && value->op != Op::BoxFloat) {
    return recorded_[user->id].push_back(value);
  }
  for (const Node* input : value->inputs) gather_recorded(user, input);
}

void Lifetimes::note_use(const Node* value, const Block& block, std::uint32_t position,
                         bool wants_register) {
  if (value->is_constant()) return;
  extend(value, position);
  if (wants_register && (!block.is_cold() || value->block->is_cold())) {
    wanted_[value->id].push_back(position);
  }
  List<const Block*>& blocks = using_blocks_[value->id];
  if (value->block != &block && (blocks.empty() || blocks.back() != &block)) {
    blocks.push_back(&block);
  }
}

void Lifetimes::extend(const Node* value, std::uint32_t position) {
  Interval& interval = intervals_[value->id];
  interval = {std::min(interval.start, position), std::max(interval.end, position)};
}

// A value is live in every block on a path from its definition to a use.
void Lifetimes::propagate(const Node* value) {
  pending_.assign(using_blocks_[value->id].begin(), using_blocks_[value->id].end());
  while (!pending_.empty()) {
    const Block* block = pending_.back();
    pending_.pop_back();
    List<const Node*>& live = live_in_[block->index];
    if (block == value->block || (!live.empty() && live.back() == value)) continue;
    live.push_back(value);
    for (const Block* predecessor : block->predecessors) {
      extend(value, end_of(predecessor));
      pending_.push_back(predecessor);
    }
  }
}

std::uint32_t Lifetimes::first_wanted(const Node* value, std::uint32_t from) const {
  const List<std::uint32_t>& positions = wanted_[value->id];
  const auto found = std::ranges::lower_bound(positions, from);
  return found == positions.end() ? kNever : *found;
}

bool Lifetimes::is_wanted_in_loop(const Node* value, const Block* header) const {
  return first_wanted(value, start_of(header)) < starts_[header->loop_end];
}

std::uint32_t Lifetimes::distance_to_use(const Node* value, const Block* block,
                                         std::uint32_t position) const {
  const std::uint32_t next = first_wanted(value, position);
  std::uint32_t penalty = 0;  // For each loop that must be left first.
  for (const Block* loop = block->loop; loop != nullptr; loop = loop->outer_loop) {
    const std::uint32_t end = starts_[loop->loop_end];
    if (next < end) break;
    const std::uint32_t again = first_wanted(value, start_of(loop));
    if (again < end && !loop->loop_contains(value->block)) {
      return penalty + end - position + again - start_of(loop);
    }
    penalty += starts_.back();
  }
  return next == kNever ? kNever : penalty + next - position;
}

}  // namespace kwik::jit
