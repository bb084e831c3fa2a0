#include "syntax/macros/procedural.h"

#include <algorithm>
#include <unordered_map>

#include "runtime/error.h"
#include "runtime/primitive.h"
#include "runtime/printer.h"
#include "syntax/environment.h"
#include "syntax/expander.h"
#include "syntax/libraries/libraries.h"
#include "syntax/loader.h"
#include "syntax/macros/macro.h"
#include "syntax/nesting.h"

namespace kwik::syntax {
namespace {

// Gives a variable another value for as long as it exists.
template <class T>
class Temporarily {
 public:
  Temporarily(T& variable, T value) : variable_(variable), outer_(std::exchange(variable, value)) {}
  Temporarily(const Temporarily&) = delete;
  Temporarily& operator=(const Temporarily&) = delete;
  ~Temporarily() { variable_ = outer_; }

 private:
  T& variable_;
  T outer_;
};

// The list or vector `form`, with each of its parts converted.
template <class Convert>
Value open(const Syntax& form, Convert convert) {
  const Nesting nesting(form);
  std::vector<Value> items;
  for (const Syntax& item : form.items()) items.push_back(convert(item));
  if (form.is_vector()) return Vector::of(items);
  return make_list(items, form.tail() ? convert(form.tail()) : kNull);
}

// The reverse, for a pair or a vector.
template <class Convert>
Syntax close(Value value, Source source, Convert convert) {
  const Syntax lazy = Syntax::of(value, nullptr, source);
  const Nesting nesting(lazy);
  std::vector<Syntax> items;
  for (const Syntax& item : lazy.items()) items.push_back(convert(item.datum()));
  if (lazy.is_vector()) return Syntax::vector(std::move(items), source);
  return Syntax::list(std::move(items), lazy.tail() ? convert(lazy.tail().datum()) : Syntax(),
                      source);
}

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
    const Value data = open(form, [&](const Syntax& part) { return strip(part); });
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
      return close(data, source, [&](Value part) { return restore(part, source); });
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

MacroUse* current_use = nullptr;
PlainForm* current_plain_form = nullptr;

PlainForm& running_plain_form() {
  if (current_plain_form == nullptr) {
    throw_error(ErrorKind::Syntax, "may be called only while its macro is being expanded");
  }
  return *current_plain_form;
}

class ProceduralMacro final : public Macro {
 public:
  ProceduralMacro(Value procedure, Transformer::Style style, Syntax spec, Origin origin)
      : procedure_(procedure), style_(style), spec_(std::move(spec)), origin_(std::move(origin)) {}

  bool handles_set() override { return style_ == Transformer::Style::Variable; }

  Syntax transform(const Syntax& form, Scopes& scopes) override {
    const Nesting nesting(form.position(), kLevelsPerCall);
    MacroUse use{scopes, form};
    const Temporarily<MacroUse*> running(current_use, &use);
    if (style_ != Transformer::Style::ExplicitRenaming) {
      const Value result = call(use, {to_value(form)});
      return to_syntax(result, form.size() > 0 ? form[0] : form);
    }
    if (!form.is_list()) syntax_error(form, "syntax is used as a variable");
    PlainForm plain(use, spec_, origin_);
    const Temporarily<PlainForm*> renaming(current_plain_form, &plain);
    return plain.restore_result(
        call(use, {plain.strip(form), primitives().global("%rename")->value(),
                   primitives().global("%compare")->value()}));
  }

 private:
  static constexpr std::size_t kLevelsPerCall = 4;

  Value call(const MacroUse& use, std::initializer_list<Value> arguments) const {
    try {
      return use.scopes.environment().libraries().evaluator().call(
          procedure_, std::span(arguments.begin(), arguments.size()));
    } catch (const SchemeError& error) {
      if (error.position().known() && error.position().in_program()) throw;
      if (ErrorObject::is(error.payload())) {
        ErrorObject(error.payload()).set_position(use.form.position());
      }
      throw SchemeError(error.payload(), use.form.position());
    }
  }

  gc::Root procedure_;
  Transformer::Style style_;
  Syntax spec_;
  Origin origin_;
};

}  // namespace

std::string SyntaxObject::describe() const { return "syntax " + to_text(form.datum()); }

Value to_value(const Syntax& form, Forms opened) {
  if (!form.is_identifier() && form.size() == 0) return form.datum();
  if (!std::ranges::binary_search(opened, form.identity(), {}, &Syntax::identity)) {
    return gc::make<SyntaxObject>(form)->value();
  }
  return open(form, [&](const Syntax& part) { return to_value(part, opened); });
}

Syntax to_syntax(Value value, const Syntax& place) {
  if (const auto* object = foreign_cast<SyntaxObject>(value)) return object->form;
  if (!value.is_pair() && !value.is_vector()) return place.sibling(value);
  return close(value, place.source(), [&](Value part) { return to_syntax(part, place); });
}

MacroPtr make_procedural_macro(const Syntax& spec, Scopes& scopes) {
  Expander expander(scopes);
  {
    const Temporarily<ScopeId> inside(scopes.template_scope, scopes.here().scope);
    expander.tree().root = expander.expand(spec);
  }
  Value procedure = scopes.environment().libraries().run(expander.tree());
  Transformer::Style style = Transformer::Style::Syntax;
  if (const auto* transformer = foreign_cast<Transformer>(procedure)) {
    procedure = transformer->procedure;
    style = transformer->style;
  }
  if (!procedure.is_procedure()) expected("a macro transformer", spec);
  return std::make_shared<ProceduralMacro>(procedure, style, spec, scopes.here());
}

Value with_current_use(const std::function<Value(MacroUse&)>& action) {
  if (current_use != nullptr) return action(*current_use);
  // Templates that are filled one after another must agree, and must not pile up.
  constexpr std::size_t kMostContexts = 64;
  static Renamer& shared = *new Renamer;
  Scopes scopes(Loader::current().environment());
  MacroUse use{scopes, Syntax::of(kFalse, nullptr, {{}, program_dialect})};
  if (shared.size() < kMostContexts) use.renamer = shared;
  const Value result = action(use);
  shared = std::move(use.renamer);
  return result;
}

Value rename_explicitly(Symbol symbol) { return running_plain_form().rename(symbol); }

bool compare_renamed(Value a, Value b) {
  if (!a.is_symbol() || !b.is_symbol()) return a == b;
  PlainForm& plain = running_plain_form();
  const Scopes& scopes = current_use->scopes;
  return scopes.same_binding(plain.restore(a), plain.restore(b), scopes.here());
}

}  // namespace kwik::syntax
