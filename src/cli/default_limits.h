#pragma once

#include <cstddef>

namespace kwik {

// Small enough that a runaway program meets it before the system runs out of memory for it.
std::size_t default_heap_limit();

}  // namespace kwik
