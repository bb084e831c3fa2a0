// What is known of a value at some place: its type and, if it is a fixnum, its range. Both the
// builder and the passes decide conditions with these.
#pragma once

#include <cstdint>
#include <optional>

#include "jit/ir/graph.h"

namespace kwik::jit {

struct Fact {
  // What holds of the node's value everywhere, judging by the node alone.
  static Fact of(const Node* node);
  static Fact nothing() { return {Type(), kFixnumMax, kFixnumMin}; }
  static Fact range(std::int64_t low, std::int64_t high) { return {types::kFixnum, low, high}; }

  Fact join(const Fact& other) const;
  friend bool operator==(const Fact&, const Fact&) = default;

  Type type;
  std::int64_t low = kFixnumMin;
  std::int64_t high = kFixnumMax;
};

// A condition with its inputs. The second is null for a predicate of one.
struct Check {
  static Check of(const Node* node);
  Check operator!() const { return {!condition, first, second}; }

  Condition condition;
  Node* first = nullptr;
  Node* second = nullptr;
};

// The outcome, if the facts about the inputs settle it.
std::optional<bool> decide(const Check& check, const Fact& first, const Fact& second);
// Narrows the facts about the inputs, given that the condition holds.
void assume(Condition condition, Fact& first, Fact& second);

struct ArithmeticFact {
  Fact result;
  bool may_overflow;
};
// For an operation from fixnums to a fixnum.
ArithmeticFact arithmetic_fact(Op op, const Fact& first, const Fact& second);

}  // namespace kwik::jit
