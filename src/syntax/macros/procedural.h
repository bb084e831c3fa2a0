// Macros whose transformers are Scheme procedures, and syntax as those procedures see it.
#pragma once

#include <functional>

#include "runtime/foreign.h"
#include "syntax/macros/template.h"

namespace kwik::syntax {

// Any C++ object of the expander's, as a Scheme value.
template <class T>
class Boxed final : public Foreign {
 public:
  static constexpr const char* kTypeName = "an object of the expander";
  static Value make(T content) { return gc::make<Boxed>(std::move(content))->value(); }

  explicit Boxed(T content) : content(std::move(content)) {}
  std::string describe() const override { return "expander-object"; }

  T content;
};

// The pattern of a syntax-case clause, or the template of `syntax`, with its place.
template <class T>
struct Placed {
  T item;
  Origin origin;
};

class SyntaxObject final : public Foreign {
 public:
  static constexpr const char* kTypeName = "a syntax object";
  explicit SyntaxObject(Syntax form) : form(std::move(form)) {}
  std::string describe() const override;

  const Syntax form;
};

// A constant stands for itself. The lists and vectors in `opened`, which is sorted by identity,
// become real ones.
Value to_value(const Syntax& form, Forms opened = {});
// Takes data with syntax objects in it. The rest is as if written where `place` is.
Syntax to_syntax(Value value, const Syntax& place);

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
