// The places where the collector may run, and where the limits on memory are enforced. At each,
// machine.sp must describe every frame, and `live` holds the other values that are still needed.
#pragma once

#include <cstddef>
#include <initializer_list>
#include <span>

#include "gc/value.h"

namespace kwik {

using LiveValues = std::initializer_list<std::span<Value>>;

// Collects if that is due, and moves a deep stack to the heap, which changes machine.sp. Returns
// false, with an error pending, if a limit has been passed or an interrupt requested. Throws
// std::bad_alloc, to end the run, if the program has caught such errors and goes on growing.
[[nodiscard]] bool safepoint(LiveValues live = {});

// Makes a safepoint come soon, and every safepoint fail, until the request is withdrawn. A signal
// handler may call this, and should repeat it: a collection that is under way can miss it.
void request_interrupt();
void withdraw_interrupt();

// The most memory that the frames of one continuation may take.
void set_stack_limit(std::size_t bytes);

}  // namespace kwik
