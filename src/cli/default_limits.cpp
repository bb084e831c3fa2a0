#include "cli/default_limits.h"

#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <fstream>

namespace kwik {
namespace {

constexpr std::size_t kLargest = std::size_t{4} << 30;
constexpr std::size_t kSmallest = std::size_t{8} << 20;
// Addresses for the binary, the nursery, the stacks and the allocator's first segments.
constexpr std::size_t kFixedAddresses = std::size_t{160} << 20;

// The machine's, or the container's.
std::size_t available_memory() {
  const auto physical = static_cast<std::size_t>(sysconf(_SC_PHYS_PAGES) * sysconf(_SC_PAGESIZE));
  std::size_t allowed = 0;
  return std::ifstream("/sys/fs/cgroup/memory.max") >> allowed ? std::min(physical, allowed)
                                                               : physical;
}

std::size_t spare_addresses() {
  rlimit addresses{};
  getrlimit(RLIMIT_AS, &addresses);
  return std::max<std::size_t>(addresses.rlim_cur, kFixedAddresses) - kFixedAddresses;
}

}  // namespace

// A copying collection needs room for two heaps, and the machine needs some for itself. Aligning a
// chunk takes twice its size in addresses.
std::size_t default_heap_limit() {
  return std::clamp(std::min(available_memory() / 4, spare_addresses() / 8), kSmallest, kLargest);
}

}  // namespace kwik
