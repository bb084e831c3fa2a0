#pragma once

#include "primitives/define.h"

namespace kwik {

// Defines a predicate on two or more Ts, true if `Holds` is for each one and the next. It checks
// the type of every argument, even once the answer is known.
template <class T, class Holds>
void define_chain(PrimitiveTable& table, std::string_view name, Holds /*lambda*/) {
  define(table, name, [](T first, T last, Rest more) {
    bool result = Holds{}(first, last);
    for (const Value argument : more) {
      const T next = expect<T>(argument);
      result = result && Holds{}(last, next);
      last = next;
    }
    return result;
  });
}

// Defines =, <, >, <= and >=, in that order, from a three-way comparison.
template <class T, class Compare>
void define_order(PrimitiveTable& table, const std::string_view (&names)[5], Compare /*lambda*/) {
  define_chain<T>(table, names[0], [](T a, T b) { return Compare{}(a, b) == 0; });
  define_chain<T>(table, names[1], [](T a, T b) { return Compare{}(a, b) < 0; });
  define_chain<T>(table, names[2], [](T a, T b) { return Compare{}(a, b) > 0; });
  define_chain<T>(table, names[3], [](T a, T b) { return Compare{}(a, b) <= 0; });
  define_chain<T>(table, names[4], [](T a, T b) { return Compare{}(a, b) >= 0; });
}

}  // namespace kwik
