// Memory for machine code. It is mapped twice, once to run and once to write, so that no page is
// ever both. It is one region, so that every call within it can be direct.
#pragma once

#include <cstddef>
#include <cstdint>

namespace kwik::jit {

class CodeMemory {
 public:
  // Returns false if the system refuses executable memory.
  static bool map();
  // What has been allocated so far, the stubs, keeps its pages to itself and can always run.
  static void end_stubs();
  // Of all the rest. A signal handler may call this.
  static void set_executable(bool executable);

  CodeMemory() = default;
  // Throws std::bad_alloc when the region is full.
  explicit CodeMemory(std::size_t size);
  CodeMemory(const CodeMemory&) = delete;
  CodeMemory& operator=(CodeMemory&& other) noexcept;
  ~CodeMemory();

  const std::uint8_t* begin() const { return begin_; }
  std::size_t size() const { return size_; }
  std::uint8_t* writable(std::size_t offset = 0) const;

 private:
  const std::uint8_t* begin_ = nullptr;
  std::size_t size_ = 0;
};

}  // namespace kwik::jit
