// What a procedure does between binding its arguments and running its body: initializers,
// supplied-variables, types, patterns and guards, as plain code.
#include "syntax/forms/kawa.h"
#include "syntax/forms/lambda_list.h"
#include "syntax/nesting.h"

namespace kwik::syntax {
namespace {

using Role = Parameter::Role;

class Prologue {
 public:
  Prologue(Expander& x, const LambdaList& list)
      : x_(x), list_(list), chain_(x), slots_(list.signature.parameter_count()) {}

  void add(const Parameter& parameter) {
    const Builder::At at(x_, parameter.target.position());
    if (parameter.role == Role::Guard) return kawa::check_guard(x_, chain_, parameter.target);

    const Syntax& target = parameter.target;
    const std::string_view name = target.is_identifier() ? target.symbol().name() : "argument";
    Variable* raw = slots_[next_slot(parameter.role)] = x_.variable(name);
    Node* value = value_of(parameter, raw);
    Variable* variable = value == nullptr ? raw : chain_.bind(name, value);
    if (list_.has_patterns) {
      kawa::match(x_, chain_, target, parameter.type, variable);
    } else if (list_.initializers_see_parameters) {
      x_.bind(target, variable);
    } else {
      deferred_.emplace_back(target, variable);
    }
    if (parameter.supplied) chain_.bind(x_.bind(parameter.supplied), is_supplied(raw));
  }

  ast::Clause finish(const std::function<Node*()>& body) {
    for (const auto& [identifier, variable] : deferred_) x_.bind(identifier, variable);
    const Nesting nesting(x_.position(), chain_.size());
    return {list_.signature, std::move(slots_), chain_.around(body())};
  }

 private:
  std::size_t next_slot(Role role) {
    if (role == Role::Rest) return list_.signature.named_count();
    return role == Role::Key ? list_.signature.first_key() + keys_++ : positionals_++;
  }

  Node* is_supplied(Variable* raw) { return x_.call("%supplied?", {x_.ref(raw)}); }

  Node* coerced(const Parameter& parameter, Node* value) {
    return parameter.type ? kawa::coerce(x_, parameter.type, value) : value;
  }

  // Null if the argument will do as it is.
  Node* value_of(const Parameter& parameter, Variable* raw) {
    if (parameter.role == Role::Optional || parameter.role == Role::Key) {
      Node* otherwise = parameter.initializer ? coerced(parameter, x_.expand(parameter.initializer))
                                              : x_.constant(list_.missing);
      return x_.branch(is_supplied(raw), coerced(parameter, x_.ref(raw)), otherwise);
    }
    switch (parameter.collection) {
      case Parameter::Collection::List:
        return parameter.type ? coerced(parameter, x_.ref(raw)) : nullptr;
      case Parameter::Collection::Vector:
        return coerced(parameter, x_.call("%positional-vector", {x_.ref(raw)}));
      default: return coerced(parameter, x_.call("list->vector", {x_.ref(raw)}));
    }
  }

  Expander& x_;
  const LambdaList& list_;
  LetChain chain_;
  std::vector<Variable*> slots_;
  std::vector<std::pair<Syntax, Variable*>> deferred_;
  std::size_t positionals_ = 0;
  std::size_t keys_ = 0;
};

}  // namespace

ast::Clause expand_clause(Expander& x, const LambdaList& list, const std::function<Node*()>& body) {
  const Scope scope(x.scopes());
  Prologue prologue(x, list);
  for (const Parameter& parameter : list.parameters) prologue.add(parameter);
  return prologue.finish(body);
}

}  // namespace kwik::syntax
