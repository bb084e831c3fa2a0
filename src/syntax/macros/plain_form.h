// What er-macro-transformer's procedures are given, and how their results become syntax again.
#pragma once

#include <unordered_map>

#include "syntax/macros/syntax_object.h"
#include "syntax/macros/template.h"

namespace kwik::syntax {

// A macro's form as plain data. Each symbol in it stands for one identifier, so what the macro
// passes through keeps its meaning: where two identifiers have one spelling, the second gets an
// uninterned symbol, as does the result of `rename`.
class PlainForm {
 public:
  PlainForm(MacroUse& use, const Syntax& spec, const Origin& origin)
      : use_(use), keyword_(spec.size() > 0 ? spec[0] : spec), origin_(origin) {}

  Value strip(const Syntax& form) {
    if (form.is_identifier()) return symbol_for(form, false);
    if (form.size() == 0) return form.datum();
    const Value data = open_form(form, [&](const Syntax& part) { return strip(part); });
    originals_.emplace_back(data, form.source());
    return data;
  }

  Value rename(Symbol symbol) {
    const Syntax original =
        keyword_.sibling(symbol.is_interned() ? symbol : restore(symbol).datum());
    return symbol_for(use_.renamer.rename(original, origin_, use_.form.source()), true);
  }

  Syntax restore_result(Value data) {
    for (const auto& [original, source] : originals_) sources_[original.get().bits()] = source;
    return restore(data, use_.form.source());
  }

  Syntax restore(Value data) { return restore(data, use_.form.source()); }

 private:
  struct Meant {
    gc::Root symbol;
    Syntax identifier;
  };

  Value symbol_for(const Syntax& identifier, bool always_fresh) {
    const auto [entry, is_new] = symbols_.try_emplace(identifier.name(), identifier.symbol());
    if (!is_new) return entry->second;
    if (always_fresh || identifiers_.contains(entry->second.bits())) {
      entry->second = Symbol::uninterned(identifier.symbol().name());
    }
    identifiers_[entry->second.bits()] = {entry->second, identifier};
    return entry->second;
  }

  Syntax restore(Value data, Source source) {
    if (data.is_pair() || data.is_vector()) {
      if (const auto found = sources_.find(data.bits()); found != sources_.end()) {
        source = found->second;
      }
      return close_form(data, source, [&](Value part) { return restore(part, source); });
    }
    if (const auto* object = foreign_cast<SyntaxObject>(data)) return object->form;
    const auto found = identifiers_.find(data.bits());
    const Syntax& like = found != identifiers_.end() ? found->second.identifier
                         : use_.form.size() > 0      ? use_.form[0]
                                                     : use_.form;
    return Syntax::of(found != identifiers_.end() ? like.symbol() : data, like.context(), source);
  }

  MacroUse& use_;
  Syntax keyword_;  // `rename` closes over what this can see.
  const Origin& origin_;
  std::unordered_map<Name, Value, Name::Hash> symbols_;
  std::unordered_map<Word, Meant> identifiers_;
  std::vector<std::pair<gc::Root, Source>> originals_;
  std::unordered_map<Word, Source> sources_;  // By address, so only between collections.
};

}  // namespace kwik::syntax
