#include "syntax/nesting.h"

#include <sys/resource.h>

#include <algorithm>

#include "runtime/error.h"

namespace kwik::syntax {
namespace {

// Linux leaves a gap of at least 128 MB for the main stack to grow into.
constexpr rlim_t kWantedStack = rlim_t{112} << 20;
#ifdef KWIK_SANITIZE
constexpr std::size_t kStackPerLevel = 32768;
#else
constexpr std::size_t kStackPerLevel = 4096;
#endif

std::size_t limit = 1000;

}  // namespace

Nesting::Nesting(SourcePosition position, std::size_t levels) : levels_(levels) {
  if (depth_ + levels > limit) {
    throw_error(ErrorKind::Limit, "code or macro expansion is nested too deeply; the limit is",
                {Value::fixnum(static_cast<std::int64_t>(limit))}, position);
  }
  depth_ += levels;
}

void Nesting::reserve_stack() {
  rlimit stack{};
  if (getrlimit(RLIMIT_STACK, &stack) != 0) return;
  const rlimit raised{std::min(kWantedStack, stack.rlim_max), stack.rlim_max};
  if (stack.rlim_cur < raised.rlim_cur && setrlimit(RLIMIT_STACK, &raised) == 0) stack = raised;
  limit = std::min<std::size_t>(kLimit, stack.rlim_cur / kStackPerLevel);
}

}  // namespace kwik::syntax
