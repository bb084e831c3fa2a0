// A run of definitions and expressions. It is scanned first, to learn what it defines, and only
// then expanded, so that each part may refer to any other.
#pragma once

#include <functional>
#include <vector>

#include "syntax/expander.h"

namespace kwik::syntax {

class Body {
 public:
  using Generator = std::function<Node*(Expander&)>;

  explicit Body(Scopes& scopes) : scopes_(scopes) {}
  Body(const Body&) = delete;
  Body& operator=(const Body&) = delete;
  virtual ~Body() = default;

  Scopes& scopes() const { return scopes_; }
  virtual bool is_top_level() const = 0;

  void scan(Forms forms);

  // For the special forms that define.
  void define(const Syntax& identifier, Generator value);
  // A variable that no identifier refers to.
  Meaning define_hidden(const Syntax& label, Generator value);
  virtual void define_syntax(const Syntax& identifier, Meaning meaning) = 0;
  // Runs what was scanned so far, if that can be done: a transformer is about to need it.
  virtual void catch_up() {}

 protected:
  struct Item {
    Meaning variable;  // Unbound for an expression.
    SourcePosition position;
    Generator value;
  };

  virtual Meaning declare(const Syntax& identifier) = 0;
  virtual Meaning declare_hidden(Symbol label) = 0;

  std::vector<Item> items_;

 private:
  Scopes& scopes_;
};

// The body of a procedure or a `let`, which binds in the innermost scope.
class LocalBody final : public Body {
 public:
  explicit LocalBody(Expander& expander) : Body(expander.scopes()), expander_(expander) {}

  Node* expand(const Syntax& owner);

  bool is_top_level() const override { return false; }
  void define_syntax(const Syntax& identifier, Meaning meaning) override;

 private:
  Meaning declare(const Syntax& identifier) override;
  Meaning declare_hidden(Symbol label) override;

  Expander& expander_;
};

// One form of a program, or the whole body of a library.
class TopLevelBody final : public Body {
 public:
  using Body::Body;

  // Expands all that was scanned and has not run, as the root of the expander's tree.
  void expand(Expander& expander);

  bool is_top_level() const override { return true; }
  void define_syntax(const Syntax& identifier, Meaning meaning) override;
  // Expands and runs the items one at a time.
  void catch_up() override;

 private:
  Meaning declare(const Syntax& identifier) override;
  Meaning declare_hidden(Symbol label) override;
  static Node* expand(Expander& expander, const Item& item);
};

}  // namespace kwik::syntax
