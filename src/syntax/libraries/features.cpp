// What cond-expand can ask.
#include <algorithm>

#include "syntax/libraries/libraries.h"
#include "syntax/nesting.h"

namespace kwik::syntax {
namespace {

bool has_feature(const Syntax& feature, Libraries& libraries) {
  const std::string_view name = feature.symbol().name();
  if (std::ranges::count(features(), name) > 0) return true;
  return name.starts_with("srfi-") &&
         libraries.exists(Syntax::list({feature.sibling(Symbol::intern("srfi")), feature}, {}, {}));
}

bool holds(const Syntax& requirement, Libraries& libraries) {
  if (requirement.is_identifier()) return has_feature(requirement, libraries);
  const Nesting nesting(requirement);
  const Syntax& head = expect_list(requirement, "a feature requirement", 1)[0];
  const Forms operands = requirement.from(1);
  const auto part_holds = [&](const Syntax& part) { return holds(part, libraries); };
  if (head.is_spelled("and")) return std::ranges::all_of(operands, part_holds);
  if (head.is_spelled("or")) return std::ranges::any_of(operands, part_holds);
  if (head.is_spelled("not") && operands.size() == 1) return !part_holds(operands[0]);
  if (head.is_spelled("library") && operands.size() == 1) return libraries.exists(operands[0]);
  expected("a feature requirement", requirement);
}

}  // namespace

std::vector<std::string_view> features() {
  return {
      "r7rs",   "kwik",  "exact-closed", "exact-complex", "ieee-float", "full-unicode",
      "ratios", "posix", "unix",         "gnu-linux",     "lp64",       "little-endian",
#ifdef __x86_64__
      "x86-64",
#endif
  };
}

Forms choose_clause(const Syntax& form, Libraries& libraries) {
  for (const Syntax& clause : form.from(1)) {
    expect_list(clause, "a clause (requirement form ...)", 1);
    if (clause[0].is_spelled("else") || holds(clause[0], libraries)) return clause.from(1);
  }
  return {};
}

}  // namespace kwik::syntax
