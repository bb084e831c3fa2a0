// Where values are live, and where they are next used. Nodes are numbered in the order of blocks.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "jit/ir/graph.h"

namespace kwik::jit {

class Lifetimes {
 public:
  static constexpr std::uint32_t kNever = UINT32_MAX;
  struct Interval {
    std::uint32_t start = kNever;
    std::uint32_t end = 0;
  };

  explicit Lifetimes(Graph& graph);

  std::uint32_t start_of(const Block* block) const { return starts_[block->index]; }
  std::uint32_t end_of(const Block* block) const { return starts_[block->index + 1] - 1; }
  // Without the block's own phis.
  std::span<const Node* const> live_into(const Block* block) const {
    return live_in_[block->index];
  }
  // The values that the node's snapshot needs. Empty if it has none.
  std::span<const Node* const> recorded_by(const Node* node) const { return recorded_[node->id]; }
  // Covers every place where the value is live or is written.
  Interval interval(const Node* value) const { return intervals_[value->id]; }

  // A rank for choosing what to spill: how far it is to the next time that the value is wanted in a
  // register, going round the loop if need be.
  std::uint32_t distance_to_use(const Node* value, const Block* block,
                                std::uint32_t position) const;
  bool is_wanted_in_loop(const Node* value, const Block* header) const;

 private:
  void gather_uses(const Block& block);
  void gather_recorded(const Node* user, const Node* value);
  void note_use(const Node* value, const Block& block, std::uint32_t position, bool wants_register);
  void extend(const Node* value, std::uint32_t position);
  void propagate(const Node* value);
  std::uint32_t first_wanted(const Node* value, std::uint32_t from) const;

  std::vector<std::uint32_t> starts_;
  List<List<const Node*>> live_in_;
  List<List<const Node*>> recorded_;
  List<List<const Block*>> using_blocks_;
  List<List<std::uint32_t>> wanted_;
  std::vector<Interval> intervals_;
  std::vector<const Node*> last_recorder_;
  std::vector<const Block*> pending_;
};

}  // namespace kwik::jit
