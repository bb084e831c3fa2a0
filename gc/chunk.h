// A chunk of the old generation is one huge page. It starts with a mark bit for each of its words,
// so that an object's address alone leads to its marks.
#pragma once

#include <algorithm>
#include <cstddef>
#include <iterator>

#include "gc/value.h"

namespace kwik::gc {

inline constexpr std::size_t kChunkBytes = std::size_t{2} << 20;
inline constexpr std::size_t kChunkWords = kChunkBytes / sizeof(Value);

class Chunk {
 public:
  static Chunk& of(const Value* object) {
    return *reinterpret_cast<Chunk*>(reinterpret_cast<Word>(object) & ~(kChunkBytes - 1));
  }

  Value* begin() { return objects_; }
  Value* end() { return std::end(objects_); }

  void clear_marks() { std::fill(std::begin(marks_), std::end(marks_), Word{0}); }

  bool is_marked(const Value* object) const {
    const std::size_t index = object - objects_;
    return (marks_[index / kBits] >> (index % kBits) & 1) != 0;
  }

  // Marks every word of an object, so that the gaps can be found without reading the objects.
  void mark(const Value* object, std::size_t words) {
    const std::size_t index = object - objects_;
    Word* marks = &marks_[index / kBits];
    std::size_t shift = index % kBits;
    while (shift + words >= kBits) [[unlikely]] {
        *marks++ |= ~Word{0} << shift;
        words -= kBits - shift;
        shift = 0;
      }
    *marks |= ((Word{1} << words) - 1) << shift;
  }

  std::size_t marked_words() const;
  // Turns the unmarked words before `end` into fixnums. Dead objects would point at freed memory.
  void blank_unmarked(const Value* end);

 private:
  static constexpr std::size_t kBits = 64;
  static constexpr std::size_t kMarkWords = kChunkWords / kBits;

  Word marks_[kMarkWords];
  Value objects_[kChunkWords - kMarkWords];
};
static_assert(sizeof(Chunk) == kChunkBytes);

}  // namespace kwik::gc
