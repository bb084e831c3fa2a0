// The expander and the compiler recurse over code, so its depth has a limit.
#pragma once

#include <cstddef>

#include "runtime/source_position.h"

namespace kwik::syntax {

// Counts levels of code for as long as it exists, and throws an ErrorKind::Limit if there are too
// many. A wide form that makes a deep tree, such as a long `cond`, counts a level for each part.
class Nesting {
 public:
  static constexpr std::size_t kLimit = 25'000;

  explicit Nesting(SourcePosition position, std::size_t levels = 1);
  Nesting(const Nesting&) = delete;
  Nesting& operator=(const Nesting&) = delete;
  ~Nesting() { depth_ -= levels_; }

  // Asks the system for a C stack with room for kLimit levels. With less, the limit is lower.
  static void reserve_stack();

 private:
  static inline std::size_t depth_ = 0;
  std::size_t levels_;
};

}  // namespace kwik::syntax
