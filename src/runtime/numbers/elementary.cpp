#include "runtime/numbers/elementary.h"

#include <cmath>
#include <complex>
#include <numbers>

#include "runtime/error.h"
#include "runtime/numbers/integer.h"
#include "runtime/numbers/rational.h"
#include "runtime/numbers/tower.h"

namespace kwik::elementary {
namespace {

using Point = std::complex<double>;

Point to_point(Value z) { return {to_double(real_part(z)), to_double(imag_part(z))}; }
Value box(Point z) { return make_inexact_complex(z.real(), z.imag()); }
Value box(double x) { return make_flonum(x); }

bool is_negative(Value x) { return compare(x, kZero) < 0; }
bool is_positive_real(Value z) { return is_real(z) && compare(z, kZero) > 0; }

// For a function that is real all along the real axis.
template <class Function>
Value evaluate(Value z, Function function) {
  return Complex::is(z) ? box(function(to_point(z))) : box(function(to_double(z)));
}

// For asin and acos, whose cuts belong to the lower half plane on the right and the upper on the
// left.
template <class Function>
Value evaluate_inverse(Value z, Function function) {
  if (Complex::is(z) || !(std::abs(to_double(z)) > 1)) return evaluate(z, function);
  return box(function(Point(to_double(z), std::copysign(0.0, -to_double(z)))));
}

// `x` is real and not negative.
long double precise_log(Value x) {
  return is_flonum(x) ? std::log(static_cast<long double>(as_flonum(x))) : rational::log(x);
}

Value squared_magnitude(Value z) {
  return add(multiply(real_part(z), real_part(z)), multiply(imag_part(z), imag_part(z)));
}

std::optional<Value> exact_complex_sqrt(Number z) {
  const Value length = magnitude(z);
  if (!is_exact(length)) return std::nullopt;
  const Value real = rational::square_root(divide(add(length, real_part(z)), Value::fixnum(2)));
  if (!is_exact(real)) return std::nullopt;
  return make_rectangular(real, divide(imag_part(z), add(real, real)));
}

// Refuses at once a power that would reach the limit only after minutes of squaring.
void check_exact_complex_power(Value z, Value count) {
  const Value common = integer::lcm(denominator(real_part(z)), denominator(imag_part(z)));
  const long double growth =
      std::max(rational::log(common), rational::log(squared_magnitude(multiply(z, common))) / 2);
  if (growth * to_double(count) > integer::kMaxBits * std::numbers::ln2) integer::throw_too_large();
}

// `count` is an exact integer and not negative.
Value complex_power(Value z, Value count) {
  if (is_exact(z)) check_exact_complex_power(z, count);
  if (count == kZero) return is_exact(z) ? kOne : box(1.0);
  Value result = z;
  for (std::int64_t bit = integer::bit_length(count) - 1; bit-- > 0;) {
    result = multiply(result, result);
    if (integer::bit_is_set(count, bit)) result = multiply(result, z);
  }
  return result;
}

Value integer_power(Value z, Value n) {
  if (is_flonum(z)) {
    if (n == Value::fixnum(2)) return multiply(z, z);  // As compiled code does.
    // A huge exponent loses its parity on the way to a double.
    const double size = std::pow(std::abs(as_flonum(z)), to_double(n));
    return box(integer::is_odd(n) ? std::copysign(size, as_flonum(z)) : size);
  }
  if (integer::sign(n) < 0) return integer_power(divide(kOne, z), integer::negate(n));
  if (Complex::is(z)) return complex_power(z, n);
  const Value bottom = integer::power(denominator(z), n);
  const Value top = integer::power(numerator(z), n);
  return bottom == kOne ? top : Ratio::of(top, bottom);
}

// The root that a ratio in the exponent asks for, if it is exact.
std::optional<Value> exact_root(Number z, Value degree) {
  if (degree == Value::fixnum(2)) {
    const Value root = sqrt(z);
    return is_exact(root) ? std::optional(root) : std::nullopt;
  }
  if (!degree.is_fixnum() || !is_positive_real(z)) return std::nullopt;
  const std::optional<Value> top = integer::exact_root(numerator(z), degree.as_fixnum());
  const std::optional<Value> bottom = integer::exact_root(denominator(z), degree.as_fixnum());
  return top && bottom ? std::optional(divide(*top, *bottom)) : std::nullopt;
}

// The base is not negative, or else the exponent is whole.
double real_power(Value base, double exponent) {
  const double rounded = to_double(base);
  if (is_flonum(base) || base == kZero || std::isnormal(rounded)) {
    return std::pow(rounded, exponent);
  }
  const long double size = std::exp(exponent * rational::log(magnitude(Number(base))));
  return static_cast<double>(size) * std::pow(rational::sign(base), exponent);
}

Value power_of_zero(Value zero, Value exponent) {
  if (numbers_equal(exponent, kZero)) return box(1.0);
  if (!is_positive_real(real_part(exponent))) throw_divide_by_zero();
  return is_exact(zero) && is_exact(exponent) ? kZero : box(0.0);
}

}  // namespace

Value make_polar(Real magnitude, Real angle) {
  if (angle == kZero || magnitude == kZero) return magnitude;
  const double length = to_double(magnitude);
  return make_inexact_complex(length * std::cos(to_double(angle)),
                              length * std::sin(to_double(angle)));
}

Value magnitude(Number z) {
  if (is_flonum(z)) return box(std::abs(as_flonum(z)));
  if (!Complex::is(z)) return rational::sign(z) < 0 ? negate(z) : Value(z);
  return is_exact(z) ? rational::square_root(squared_magnitude(z)) : box(std::abs(to_point(z)));
}

Value angle(Number z) { return z == kZero ? kZero : atan(Real(imag_part(z)), Real(real_part(z))); }

Value sqrt(Number z) {
  if (!Complex::is(z)) {
    if (is_negative(z)) return make_rectangular(kZero, sqrt(Number(negate(z))));
    return is_flonum(z) ? box(std::sqrt(as_flonum(z))) : rational::square_root(z);
  }
  if (is_exact(z)) {
    if (const std::optional<Value> root = exact_complex_sqrt(z)) return *root;
  }
  // R7RS wants a root on the imaginary axis to point up, whatever the sign of a zero says.
  const Point root = std::sqrt(to_point(z));
  return box(root.real() == 0 ? Point(0, std::abs(root.imag())) : root);
}

Value expt(Number base, Number exponent) {
  if (is_exact_integer(exponent)) return integer_power(base, exponent);
  if (is_exact(base) && is_exact(exponent)) {
    if (base == kZero) return power_of_zero(base, exponent);
    if (base == kOne) return base;
    if (Ratio::is(exponent)) {
      const std::optional<Value> root = exact_root(base, denominator(exponent));
      if (root) return integer_power(*root, numerator(exponent));
    }
  }
  if (is_real(base) && is_real(exponent) &&
      (!is_negative(base) || is_integer(exponent) || !is_rational(exponent))) {
    return box(real_power(base, to_double(exponent)));
  }
  if (numbers_equal(base, kZero)) return power_of_zero(base, exponent);
  if (is_integer(exponent)) return integer_power(to_inexact(base), to_exact(exponent));
  return exp(Number(multiply(exponent, log(base))));
}

Value exp(Number z) {
  return z == kZero ? kOne : evaluate(z, [](auto x) { return std::exp(x); });
}

Value log(Number z) {
  if (z == kOne) return kZero;
  if (Complex::is(z)) return box(std::log(to_point(z)));
  if (is_negative(z)) return box(Point(to_double(log(Number(negate(z)))), std::numbers::pi));
  if (is_flonum(z) || z.is_fixnum()) return box(std::log(to_double(z)));
  return box(static_cast<double>(rational::log(z)));
}

// The extra precision makes (log 1000 10) come out whole.
Value log(Number z, Number base) {
  if (!is_positive_real(z) || !is_positive_real(base)) return divide(log(z), log(base));
  if (base == kOne) throw_divide_by_zero();
  return box(static_cast<double>(precise_log(z) / precise_log(base)));
}

Value sin(Number z) {
  return z == kZero ? kZero : evaluate(z, [](auto x) { return std::sin(x); });
}

Value cos(Number z) {
  return z == kZero ? kOne : evaluate(z, [](auto x) { return std::cos(x); });
}

Value tan(Number z) {
  return z == kZero ? kZero : evaluate(z, [](auto x) { return std::tan(x); });
}

Value asin(Number z) {
  return z == kZero ? kZero : evaluate_inverse(z, [](auto x) { return std::asin(x); });
}

Value acos(Number z) {
  return z == kOne ? kZero : evaluate_inverse(z, [](auto x) { return std::acos(x); });
}

Value atan(Number z) {
  if (z == kZero) return kZero;
  if (real_part(z) == kZero) {
    if (squared_magnitude(z) == kOne) throw_error(ErrorKind::DivideByZero, "undefined for", {z});
    // The lower cut belongs to the left half plane.
    const double height = to_double(imag_part(z));
    return box(std::atan(Point(height < -1 ? -0.0 : 0.0, height)));
  }
  return evaluate(z, [](auto x) { return std::atan(x); });
}

Value atan(Real y, Real x) {
  if (!is_exact(y) || !is_exact(x)) return box(std::atan2(to_double(y), to_double(x)));
  if (y == kZero && x == kZero) throw_error(ErrorKind::DivideByZero, "undefined for", {y, x});
  if (y == kZero && rational::sign(x) > 0) return kZero;
  if (x == kZero) return box(rational::sign(y) * std::numbers::pi / 2);
  if (are_fixnums(y, x)) return box(std::atan2(to_double(y), to_double(x)));
  // Dividing first keeps the slope of operands that no double can hold.
  return box(std::atan2(to_double(divide(y, magnitude(Number(x)))), rational::sign(x)));
}

}  // namespace kwik::elementary
