#include "gc/native_memory.h"

#include <mimalloc.h>

#include <cstdlib>
#include <new>

#ifdef KWIK_SANITIZE

#include <sanitizer/allocator_interface.h>

// The sanitizer supplies `new`.
std::size_t kwik::gc::native_bytes_in_use() { return __sanitizer_get_current_allocated_bytes(); }

#else

// mimalloc supplies malloc, and would supply these too, but its `new` aborts instead of throwing.
void* operator new(std::size_t bytes) {
  void* memory = std::malloc(bytes);
  return memory != nullptr ? memory : throw std::bad_alloc();
}
void* operator new[](std::size_t bytes) { return operator new(bytes); }
void* operator new(std::size_t bytes, std::align_val_t alignment) {
  void* memory = mi_malloc_aligned(bytes, static_cast<std::size_t>(alignment));
  return memory != nullptr ? memory : throw std::bad_alloc();
}
void operator delete(void* memory) noexcept { std::free(memory); }
void operator delete[](void* memory) noexcept { std::free(memory); }
void operator delete(void* memory, std::size_t /*bytes*/) noexcept { std::free(memory); }
void operator delete[](void* memory, std::size_t /*bytes*/) noexcept { std::free(memory); }
void operator delete(void* memory, std::align_val_t /*alignment*/) noexcept { mi_free(memory); }
void operator delete(void* memory, std::size_t /*bytes*/, std::align_val_t /*alignment*/) noexcept {
  mi_free(memory);
}

namespace kwik::gc {

std::size_t native_bytes_in_use() {
  const auto add_area = [](const mi_heap_t* /*heap*/, const mi_heap_area_t* area, void* /*block*/,
                           std::size_t /*block_size*/, void* total) {
    *static_cast<std::size_t*>(total) += area->used * area->block_size;
    return true;
  };
  std::size_t total = 0;
  mi_heap_visit_blocks(mi_heap_get_default(), /*visit_all_blocks=*/false, add_area, &total);
  return total;
}

}  // namespace kwik::gc

#endif
