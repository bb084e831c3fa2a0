// Macros whose transformers are Scheme procedures.
#pragma once

#include <functional>

#include "syntax/macros/syntax_object.h"
#include "syntax/macros/template.h"

namespace kwik::syntax {

// A procedure that takes its form in another way than syntax-case's transformers do.
class Transformer final : public Foreign {
 public:
  enum class Style { Syntax, Variable, ExplicitRenaming };

  Transformer(Value procedure, Style style) : procedure(procedure), style(style) {}
  std::string describe() const override { return "transformer"; }
  void trace(gc::Tracer& tracer) override {
    Foreign::trace(tracer);
    tracer.visit(procedure);
  }

  Value procedure;
  const Style style;
};

// Calls `action` with the use of a macro whose transformer is running. Outside of any, that is a
// stand-in at the top level of the program.
Value with_current_use(const std::function<Value(MacroUse&)>& action);

// The `rename` and `compare` of the er-macro-transformer that is running.
Value rename_explicitly(Symbol symbol);
bool compare_renamed(Value a, Value b);

}  // namespace kwik::syntax
