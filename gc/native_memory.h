// The memory that C++ allocates outside the collected heap: names, code, port buffers and the like.
// It comes from mimalloc too, and `new` throws std::bad_alloc when there is none.
#pragma once

#include <cstddef>

namespace kwik::gc {

// Takes time in proportion to the number of pages, not of objects.
std::size_t native_bytes_in_use();

}  // namespace kwik::gc
