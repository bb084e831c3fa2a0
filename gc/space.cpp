#include "gc/space.h"

#include <mimalloc.h>
#include <sys/mman.h>

#include <new>

namespace kwik::gc {
namespace {

// Only a hint: without huge pages everything works, with more faults.
void ask_for_huge_pages(void* memory, std::size_t bytes) {
  const auto address = reinterpret_cast<Word>(memory);
  const Word begin = (address + kHugePageBytes - 1) & ~(kHugePageBytes - 1);
  const Word end = (address + bytes) & ~(kHugePageBytes - 1);
  if (begin < end) madvise(reinterpret_cast<void*>(begin), end - begin, MADV_HUGEPAGE);
}

// Apart from what `new` gives, so that each can be measured.
mi_heap_t* object_memory() {
  static mi_heap_t* const memory = mi_heap_new();
  return memory != nullptr ? memory : throw std::bad_alloc();
}

}  // namespace

Value* allocate_pages(std::size_t bytes) {
  void* memory = mi_heap_malloc_aligned(object_memory(), bytes, kHugePageBytes);
  if (memory == nullptr) throw std::bad_alloc();
  ask_for_huge_pages(memory, bytes);
  return static_cast<Value*>(memory);
}

Value* ChunkPool::take() {
  if (free_.empty()) return allocate_pages(kChunkWords * sizeof(Value));
  Value* chunk = free_.back();
  free_.pop_back();
  return chunk;
}

void ChunkPool::trim(std::size_t bytes_to_keep) {
  while (free_.size() * kChunkWords * sizeof(Value) > bytes_to_keep) {
    mi_free(free_.back());
    free_.pop_back();
  }
}

void Space::add_chunk() {
  Value* chunk = pool_->take();
  if (!chunks_.empty()) chunks_.back().end = top_;
  chunks_.push_back({chunk, chunk});
  top_ = chunk;
  limit_ = chunk + kChunkWords;
}

void Space::release() {
  for (const Chunk& chunk : chunks_) pool_->give(chunk.begin);
  chunks_.clear();
  top_ = limit_ = nullptr;
}

LargeObject* LargeObject::make(std::size_t words) {
  const std::size_t bytes = sizeof(LargeObject) + words * sizeof(Value);
  void* memory = mi_heap_malloc(object_memory(), bytes);
  if (memory == nullptr) throw std::bad_alloc();
  ask_for_huge_pages(memory, bytes);
  return new (memory) LargeObject{words, false};
}

void LargeObject::destroy() { mi_free(this); }

}  // namespace kwik::gc
