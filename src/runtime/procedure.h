// Every procedure is a flat closure: a header that names its Routine, then the captured values.
#pragma once

#include <string>
#include <utility>

#include "runtime/objects.h"

namespace kwik {

struct Primitive;

// What all closures of one lambda expression share, or the C++ side of a primitive.
class Routine : public gc::Native {
 public:
  explicit Routine(std::string name, const Primitive* primitive = nullptr)
      : primitive_(primitive), name_(std::move(name)) {}

  const std::string& name() const { return name_; }  // Empty if anonymous.
  const Primitive* primitive() const { return primitive_; }
  Header closure_header(std::size_t captures) const { return {Kind::Closure, captures, id()}; }
  std::uint32_t stamp() const { return closure_header(0).stamp(); }

  // Where compiled code jumps to call a closure that it knows nothing about. Null until the JIT
  // has linked one.
  const void* dispatch_entry = nullptr;

 private:
  const Primitive* primitive_;
  std::string name_;
};

class Procedure : public Slots<Tag::Procedure> {
 public:
  static constexpr const char* kTypeName = "a procedure";
  static bool is(Value value) { return value.is_procedure(); }
  using Slots::Slots;

  static Procedure make(const Routine& routine, std::span<const Value> captures = {}) {
    return Procedure(build(Kind::Closure, captures, routine.id()));
  }
  Routine& routine() const { return *static_cast<Routine*>(gc::mutator.natives[header().aux()]); }
};

}  // namespace kwik
