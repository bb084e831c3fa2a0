#pragma once

#include "syntax/meaning.h"
#include "syntax/scopes.h"

namespace kwik::syntax {

class Body;

class Macro {
 public:
  Macro() = default;
  Macro(const Macro&) = delete;
  Macro& operator=(const Macro&) = delete;
  virtual ~Macro() = default;

  // `form` is a list that starts with the macro's keyword, the keyword alone, or an assignment
  // to it.
  virtual Syntax transform(const Syntax& form, Scopes& scopes) = 0;
  virtual bool handles_set() { return false; }
};

MacroPtr make_syntax_rules(const Syntax& spec, Scopes& scopes);
// Runs the expression `spec`, which gives a procedure or a Transformer.
MacroPtr make_procedural_macro(const Syntax& spec, Scopes& scopes);

// What the right-hand side of a macro's definition means. `body` may be null.
Meaning evaluate_transformer(const Syntax& spec, Scopes& scopes, Body* body);

// A macro of a built-in library. Most programs use few of them, so each is made on first use.
class DeferredMacro final : public Macro {
 public:
  DeferredMacro(Syntax spec, Environment& environment)
      : spec_(std::move(spec)), environment_(environment) {}

  const Syntax& spec() const { return spec_; }
  Environment& environment() const { return environment_; }
  Syntax transform(const Syntax& form, Scopes& scopes) override {
    return force().transform(form, scopes);
  }
  bool handles_set() override { return force().handles_set(); }

 private:
  Macro& force();

  Syntax spec_;
  Environment& environment_;
  MacroPtr macro_;
};

}  // namespace kwik::syntax
