// What binding can tell about a call: how many arguments there are, and which keyword, if any, each
// one is. Shapes are interned, so equal shapes are the same object and have the same id.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "gc/roots.h"

namespace kwik {

class CallShape final : public gc::Native {
 public:
  // Stands for every argument that is not a keyword.
  static constexpr Value kPlain = kFalse;
  static Value abstract(Value argument) { return argument.is_keyword() ? argument : kPlain; }

  static CallShape* of(std::span<const Value> arguments);
  explicit CallShape(std::vector<Value> places) : places_(std::move(places)) {}

  std::size_t size() const { return places_.size(); }
  // The keyword at each place, or kPlain.
  std::span<const Value> places() const { return places_; }
  Value operator[](std::size_t position) const { return places_[position]; }

  bool matches(std::span<const Value> arguments) const {
    if (arguments.size() != places_.size()) return false;
    for (std::size_t i = 0; i < arguments.size(); ++i) {
      if (abstract(arguments[i]) != places_[i]) return false;
    }
    return true;
  }

  std::string to_string() const;  // "(_ cap: _ by: _)"

  void trace(gc::Tracer& tracer) override;

 private:
  std::vector<Value> places_;
};

}  // namespace kwik
