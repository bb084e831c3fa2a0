// The memory for one compilation. Its time follows its memory, and both can be quadratic in the
// size of a procedure, so this is the one bound on both.
#pragma once

#include <memory_resource>
#include <new>

namespace kwik::jit {

struct OverBudget : std::bad_alloc {};

class Budget final : public std::pmr::memory_resource {
 public:
  static constexpr std::size_t kBytes = std::size_t{128} << 20;

 private:
  void* do_allocate(std::size_t bytes, std::size_t alignment) override {
    spent_ += bytes;
    if (spent_ > kBytes) throw OverBudget();
    return std::pmr::new_delete_resource()->allocate(bytes, alignment);
  }
  void do_deallocate(void* memory, std::size_t bytes, std::size_t alignment) override {
    std::pmr::new_delete_resource()->deallocate(memory, bytes, alignment);
  }
  bool do_is_equal(const memory_resource& other) const noexcept override { return this == &other; }

  std::size_t spent_ = 0;
};

}  // namespace kwik::jit
