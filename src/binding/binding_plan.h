// What the generic binder would do with any call of one shape, worked out ahead of time.
//
// Keywords are values, so a call site cannot always tell its shape from its text. A plan therefore
// lists the questions that the rules asked, with the shape's answers. It holds for any arguments
// that are as many as the shape's and give the same answers.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "binding/call_shape.h"
#include "binding/rules.h"
#include "binding/signature.h"

namespace kwik {

struct BindingPlan {
  struct Guard {
    std::uint32_t position;
    Value expected;  // That very keyword, or CallShape::kPlain for any non-keyword.
    friend bool operator==(const Guard&, const Guard&) = default;
  };

  // `clauses` are a procedure's signatures, in the order in which a call tries them.
  static BindingPlan derive(std::span<const Signature* const> clauses, const CallShape& shape);

  std::size_t clause = 0;
  Match match;
  std::vector<std::int32_t> sources;  // For each named parameter: a position, or kNotSupplied.
  std::vector<Guard> guards;          // By position.
};

}  // namespace kwik
