// Counts samples by stack. All its memory is reserved at the start, so a signal handler may add to
// it.
#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <vector>

#include "vm/activity.h"

namespace kwik::jit {

class CallTree {
 public:
  using Stack = std::span<const Task>;  // Innermost first, and never empty.

  CallTree();

  void add(Stack stack, std::uint32_t samples);
  void for_each(const std::function<void(Stack stack, std::uint64_t samples)>& visit) const;

 private:
  // Links are indexes. The root has index zero, which elsewhere means none.
  struct Branch {
    Task task;
    std::uint32_t parent;
    std::uint32_t sibling;
    std::uint32_t child = 0;
    std::uint32_t samples = 0;
  };

  std::uint32_t child_of(std::uint32_t parent, Task task);

  std::vector<Branch> branches_;
};

}  // namespace kwik::jit
