#include "syntax/libraries/source_library.h"

#include <algorithm>

#include "syntax/body.h"
#include "syntax/libraries/libraries.h"
#include "syntax/nesting.h"
#include "syntax/source.h"

namespace kwik::syntax {

SourceLibrary::SourceLibrary(const Syntax& form, Libraries& libraries, bool built_in)
    : Library(library_path(form[1]), built_in), form_(form), libraries_(libraries) {}

// A step that fails may be tried again.
void SourceLibrary::advance(State from, State via, State to, void (SourceLibrary::*step)()) {
  if (state_ == via) syntax_error(form_[1], "a library imports itself");
  if (state_ != from) return;
  state_ = via;
  try {
    (this->*step)();
  } catch (...) {
    state_ = from;
    throw;
  }
  state_ = to;
}

void SourceLibrary::ensure_declared() {
  advance(State::Unread, State::Declaring, State::Declared, &SourceLibrary::read_declarations);
}

void SourceLibrary::ensure_ready() {
  ensure_declared();
  advance(State::Declared, State::Running, State::Ready, &SourceLibrary::run_body);
}

void SourceLibrary::instantiate() {
  if (!is_built_in()) ensure_ready();
}

void SourceLibrary::read_declarations() {
  exports_.clear();
  re_exports_.clear();
  import_specs_.clear();
  body_.clear();
  declare(form_.from(2));
}

void SourceLibrary::declare(Forms declarations) {
  const Nesting nesting(form_.position());
  for (const Syntax& declaration : declarations) {
    const Syntax& head = expect_list(declaration, "a library declaration", 1)[0];
    const Forms operands = declaration.from(1);
    if (head.is_spelled("export")) {
      for (const Syntax& spec : operands) add_export(spec);
    } else if (head.is_spelled("re-export")) {
      for (const Syntax& spec : operands) re_exports_.push_back(libraries_.import_set(spec));
    } else if (head.is_spelled("import")) {
      import_specs_.insert(import_specs_.end(), operands.begin(), operands.end());
    } else if (head.is_spelled("begin")) {
      body_.insert(body_.end(), operands.begin(), operands.end());
    } else if (head.is_spelled("include") || head.is_spelled("include-ci")) {
      const std::vector<Syntax> forms = read_included(declaration, head.is_spelled("include-ci"));
      body_.insert(body_.end(), forms.begin(), forms.end());
    } else if (head.is_spelled("include-library-declarations")) {
      declare(read_included(declaration, false));
    } else if (head.is_spelled("cond-expand")) {
      declare(choose_clause(declaration, libraries_));
    } else {
      expected("a library declaration", declaration);
    }
  }
}

void SourceLibrary::add_export(const Syntax& spec) {
  Export entry{spec, spec};
  if (!spec.is_identifier()) {
    constexpr std::string_view kShape = "an identifier or (rename internal external)";
    if (!expect_list(spec, kShape, 3, 3)[0].is_spelled("rename")) expected(kShape, spec);
    entry = {expect_identifier(spec[1]), expect_identifier(spec[2])};
  }
  const auto [other, is_new] = exports_.try_emplace(entry.external.symbol().bits(), entry);
  if (!is_new && other->second.internal.symbol() != entry.internal.symbol()) {
    syntax_error(entry.external, "two things are exported under one name");
  }
}

void SourceLibrary::run_body() {
  const Nesting nesting(form_.position());
  environment_ = std::make_shared<Environment>(libraries_, this);
  for (const Syntax& spec : import_specs_) environment_->import(libraries_.import_set(spec));
  Scopes scopes(*environment_);
  TopLevelBody body(scopes);
  body.scan(body_);
  if (!is_built_in()) {
    for (const auto& [bits, entry] : exports_) meaning_of(entry);
  }
  body.catch_up();
  body_ = {};
}

Meaning SourceLibrary::meaning_of(const Export& entry) const {
  Meaning meaning = Scopes(*environment_).resolve(entry.internal).meaning;
  if (!is_bound(meaning)) syntax_error(entry.internal, "an export is neither defined nor imported");
  return meaning;
}

Meaning SourceLibrary::find(Symbol symbol) {
  ensure_declared();
  if (const auto found = exports_.find(symbol.bits()); found != exports_.end()) {
    ensure_ready();
    return meaning_of(found->second);
  }
  for (const ImportSet& set : re_exports_) {
    if (set.has(symbol)) return set.find(symbol);
  }
  return Unbound();
}

bool SourceLibrary::exports(Symbol symbol) {
  ensure_declared();
  return exports_.contains(symbol.bits()) ||
         std::ranges::any_of(re_exports_, [&](const ImportSet& set) { return set.has(symbol); });
}

std::vector<Symbol> SourceLibrary::names() {
  ensure_declared();
  std::vector<Symbol> all;
  for (const auto& [bits, entry] : exports_) all.push_back(entry.external.symbol());
  for (const ImportSet& set : re_exports_) {
    for (const Symbol symbol : set.names()) all.push_back(symbol);
  }
  std::ranges::sort(all, {}, &Value::bits);
  all.erase(std::unique(all.begin(), all.end()), all.end());
  return all;
}

}  // namespace kwik::syntax
