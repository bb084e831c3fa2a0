#include "gc/chunk.h"

#include <bit>

namespace kwik::gc {

std::size_t Chunk::marked_words() const {
  std::size_t count = 0;
  for (const Word marks : marks_) count += std::popcount(marks);
  return count;
}

void Chunk::blank_unmarked(const Value* end) {
  const std::size_t used = end - objects_;
  for (std::size_t first = 0; first < used; first += kBits) {
    for (Word dead = ~marks_[first / kBits]; dead != 0; dead &= dead - 1) {
      objects_[first + std::countr_zero(dead)] = Value();
    }
  }
}

}  // namespace kwik::gc
