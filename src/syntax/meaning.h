// What an identifier can stand for. Two identifiers have the same binding if their Meanings are
// equal.
#pragma once

#include <memory>
#include <variant>

#include "syntax/ast.h"

namespace kwik::syntax {

class Library;
class Macro;
struct SpecialForm;

using Unbound = std::monostate;
using MacroPtr = std::shared_ptr<Macro>;

struct LocalVariable {
  ast::Variable* variable;
  const ast::Tree* tree;  // A transformer has its own tree, and cannot reach into another.
  friend bool operator==(const LocalVariable&, const LocalVariable&) = default;
};

struct GlobalVariable {
  gc::Ref<Global> global;
  Library* library = nullptr;  // Null for a program's own.
  friend bool operator==(const GlobalVariable& a, const GlobalVariable& b) {
    return a.global.get() == b.global.get();
  }
};

// How a variable sits in a macro's pattern.
struct PatternSlot {
  std::uint32_t index;
  std::uint32_t depth;  // The number of ellipses around it.
  std::uint32_t group;  // Shared by the variables under one outermost ellipsis.
  friend bool operator==(const PatternSlot&, const PatternSlot&) = default;
};

// Bound by a clause of syntax-case.
struct PatternVariable {
  LocalVariable matches;  // Holds all that the clause's pattern matched.
  PatternSlot slot;
  friend bool operator==(const PatternVariable&, const PatternVariable&) = default;
};

using Meaning = std::variant<Unbound, LocalVariable, GlobalVariable, PatternVariable, MacroPtr,
                             const SpecialForm*>;

inline bool is_bound(const Meaning& meaning) { return !std::holds_alternative<Unbound>(meaning); }
inline bool is_syntax(const Meaning& meaning) {
  return std::holds_alternative<MacroPtr>(meaning) ||
         std::holds_alternative<const SpecialForm*>(meaning);
}

}  // namespace kwik::syntax
