#pragma once

namespace kwik::jit {

// For a range-based `for`. Clang 14 cannot compile libstdc++'s std::views::reverse.
template <class Container>
struct Reversed {
  auto begin() const { return items.rbegin(); }
  auto end() const { return items.rend(); }

  const Container& items;
};

template <class Container>
Reversed<Container> reversed(const Container& items) {
  return {items};
}

}  // namespace kwik::jit
