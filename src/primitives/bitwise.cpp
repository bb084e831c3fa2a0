// The basic procedures of SRFI 151, each with its twin for fixnums from SRFI 143.
#include "primitives/fixnum.h"
#include "primitives/fold.h"
#include "primitives/install.h"
#include "runtime/numbers/integer.h"

namespace kwik {
namespace {

using integer::bit_and;
using integer::bit_not;
using integer::bit_or;
using integer::bit_xor;
using integer::shift;

Value bit_if(Value mask, Value ones, Value zeros) {
  return bit_xor(zeros, bit_and(mask, bit_xor(ones, zeros)));
}

Value arithmetic_shift(Value n, Value count) {
  if (count.is_fixnum()) return shift(n, count.as_fixnum());
  return shift(n, integer::sign(count) * kFixnumMax);
}

// The bits from `start` up to but not including `end`.
class Field {
 public:
  Field(Index start, Index end)
      : start_(static_cast<std::int64_t>(start.at_most(end.get()))),
        width_(end.as_fixnum() - start_) {}

  Value extract(Value n) const { return truncate(shift(n, -start_)); }

  Value replace(Value n, Value bits) const {
    return bit_xor(n, shift(bit_xor(extract(n), truncate(bits)), start_));
  }

  Value rotate(Value n, Value count) const {
    if (width_ == 0) return n;
    const std::int64_t left = integer::modulo(count, Value::fixnum(width_)).as_fixnum();
    const Value bits = extract(n);
    return replace(n, bit_or(shift(bits, left), shift(bits, left - width_)));
  }

  Value reverse(Value n) const {
    std::string digits = integer::to_string(extract(n), 2);
    std::ranges::reverse(digits);
    return replace(n, shift(integer::from_digits(digits, 2), width_ - std::ssize(digits)));
  }

 private:
  // A field far wider than the number must not cost a mask of that width.
  Value truncate(Value n) const {
    if (integer::sign(n) >= 0 && integer::bit_length(n) <= width_) return n;
    return bit_and(n, bit_not(shift(kMinusOne, width_)));
  }

  std::int64_t start_;
  std::int64_t width_;
};

Value copy_bit(Index index, Value n, Value bit) {
  if (!bit.is_boolean()) throw_wrong_type("a boolean", bit);
  if (integer::bit_is_set(n, index.get()) == bit.is_truthy()) return n;
  return bit_xor(n, shift(kOne, index.as_fixnum()));
}

// In these two, N is ExactInteger or Fixnum.
template <class N>
auto result(Value n) {
  if constexpr (std::same_as<N, Fixnum>) {
    return fixnum_result(n);
  } else {
    return n;
  }
}

template <class N>
void define_twins(PrimitiveTable& table) {
  const auto twin = [&](std::string_view general, std::string_view for_fixnums, auto lambda) {
    define(table, std::same_as<N, Fixnum> ? for_fixnums : general, lambda);
  };
  twin("bitwise-not", "fxnot", [](N n) { return result<N>(bit_not(n)); });
  twin("bitwise-and", "fxand", [](Rest ns) { return result<N>(fold<N>(kMinusOne, ns, bit_and)); });
  twin("bitwise-ior", "fxior", [](Rest ns) { return result<N>(fold<N>(kZero, ns, bit_or)); });
  twin("bitwise-xor", "fxxor", [](Rest ns) { return result<N>(fold<N>(kZero, ns, bit_xor)); });
  twin("bitwise-if", "fxif", [](N mask, N a, N b) { return result<N>(bit_if(mask, a, b)); });
  twin("arithmetic-shift", "fxarithmetic-shift",
       [](N n, N count) { return result<N>(arithmetic_shift(n, count)); });

  twin("bit-count", "fxbit-count", [](N n) { return integer::bit_count(n); });
  twin("integer-length", "fxlength", [](N n) { return integer::bit_length(n); });
  twin("first-set-bit", "fxfirst-set-bit", [](N n) { return integer::first_set_bit(n); });
  twin("bit-set?", "fxbit-set?", [](Index k, N n) { return integer::bit_is_set(n, k.get()); });
  twin("copy-bit", "fxcopy-bit",
       [](Index k, N n, Value bit) { return result<N>(copy_bit(k, n, bit)); });

  twin("bit-field", "fxbit-field",
       [](N n, Index start, Index end) { return result<N>(Field(start, end).extract(n)); });
  twin("bit-field-rotate", "fxbit-field-rotate", [](N n, N count, Index start, Index end) {
    return result<N>(Field(start, end).rotate(n, count));
  });
  twin("bit-field-reverse", "fxbit-field-reverse",
       [](N n, Index start, Index end) { return result<N>(Field(start, end).reverse(n)); });
}

}  // namespace

void define_bitwise_primitives(PrimitiveTable& table) {
  define_twins<ExactInteger>(table);
  define_twins<Fixnum>(table);
  define(table, "bit-field-replace", [](ExactInteger n, ExactInteger bits, Index start, Index end) {
    return Field(start, end).replace(n, bits);
  });
  define(table, "fxarithmetic-shift-left",
         [](Fixnum n, Index count) { return fixnum_result(shift(n, count.as_fixnum())); });
  define(table, "fxarithmetic-shift-right",
         [](Fixnum n, Index count) { return fixnum_result(shift(n, -count.as_fixnum())); });
}

}  // namespace kwik
