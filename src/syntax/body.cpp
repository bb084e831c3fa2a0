#include "syntax/body.h"

#include "syntax/environment.h"
#include "syntax/forms/special_form.h"
#include "syntax/libraries/libraries.h"
#include "syntax/nesting.h"

namespace kwik::syntax {
namespace {

bool is_inert_definition(Node* node) {
  const auto* set = node->as<ast::GlobalSet>();
  return set != nullptr && set->defines &&
         (set->value->as<ast::Lambda>() != nullptr || set->value->as<ast::Constant>() != nullptr);
}

}  // namespace

void Body::scan(Forms forms) {
  for (const Syntax& form : forms) {
    Classified classified = classify(scopes_, form);
    const SourcePosition position = classified.form.position();
    if (classified.special != nullptr && classified.special->scan != nullptr) {
      const Nesting nesting(classified.form);
      classified.special->scan(*this, classified.form);
    } else {
      items_.push_back({Unbound(), position, [expression = std::move(classified)](Expander& x) {
                          return x.expand(expression);
                        }});
    }
  }
}

void Body::define(const Syntax& identifier, Generator value) {
  Meaning variable = declare(expect_identifier(identifier));
  items_.push_back({std::move(variable), identifier.position(), std::move(value)});
}

Meaning Body::define_hidden(const Syntax& label, Generator value) {
  items_.push_back({declare_hidden(label.symbol()), label.position(), std::move(value)});
  return items_.back().variable;
}

Meaning LocalBody::declare(const Syntax& identifier) {
  return LocalVariable{expander_.bind(identifier), &expander_.tree()};
}

Meaning LocalBody::declare_hidden(Symbol label) {
  return LocalVariable{expander_.variable(label.name()), &expander_.tree()};
}

void LocalBody::define_syntax(const Syntax& identifier, Meaning meaning) {
  scopes().bind(identifier, std::move(meaning));
}

Node* LocalBody::expand(const Syntax& owner) {
  if (items_.empty()) syntax_error(owner, "a body needs an expression");
  std::vector<ast::Binding> bindings;
  Nodes expressions;
  for (const Item& item : items_) {
    const Builder::At at(expander_, item.position);
    Node* value = item.value(expander_);
    if (!is_bound(item.variable)) {
      expressions.push_back(value);
      continue;
    }
    for (Node* effect : expressions) bindings.push_back({expander_.variable("_"), effect});
    expressions.clear();
    bindings.push_back({std::get<LocalVariable>(item.variable).variable, value});
  }
  return expander_.letrec(std::move(bindings), expander_.sequence(std::move(expressions)));
}

Meaning TopLevelBody::declare(const Syntax& identifier) {
  Environment& environment = scopes().environment();
  // The items so far were written for the macro that this hides.
  if (environment.is_program() && is_syntax(scopes().resolve(identifier).meaning)) catch_up();
  return environment.define_variable(identifier);
}

Meaning TopLevelBody::declare_hidden(Symbol label) {
  return GlobalVariable{gc::make<Global>(label), scopes().environment().library()};
}

void TopLevelBody::define_syntax(const Syntax& identifier, Meaning meaning) {
  Environment& environment = scopes().environment();
  if (identifier.context() == nullptr && environment.defines(identifier.symbol())) catch_up();
  environment.define(identifier, std::move(meaning));
}

Node* TopLevelBody::expand(Expander& expander, const Item& item) {
  expander.scopes().environment().settle();
  const Builder::At at(expander, item.position);
  Node* value = item.value(expander);
  const auto* variable = std::get_if<GlobalVariable>(&item.variable);
  return variable == nullptr ? value : expander.set(variable->global.get(), value, true);
}

void TopLevelBody::expand(Expander& expander) {
  Nodes steps;
  for (const Item& item : std::exchange(items_, {})) steps.push_back(expand(expander, item));
  for (std::size_t i = 0; i < steps.size() && is_inert_definition(steps[i]); ++i) {
    scopes().environment().drop_imported_value(*steps[i]->as<ast::GlobalSet>()->global);
  }
  expander.tree().root = expander.sequence(std::move(steps));
}

void TopLevelBody::catch_up() {
  Environment& environment = scopes().environment();
  for (const Item& item : std::exchange(items_, {})) {
    Expander expander(scopes());
    expander.tree().root = expand(expander, item);
    environment.libraries().run_item(expander.tree(), environment);
  }
}

}  // namespace kwik::syntax
