#pragma once

#include "syntax/ast.h"

namespace kwik::ast {

// Calls `visit` with a reference to each of the node's child pointers.
template <class Visit>
void for_each_child(Node& node, Visit visit) {
  const auto visit_scope = [&](auto* scope) {
    for (Binding& binding : scope->bindings) visit(binding.value);
    visit(scope->body);
  };
  switch (node.form) {
    case Form::Constant:
    case Form::LocalRef:
    case Form::GlobalRef: break;
    case Form::LocalSet: visit(node.as<LocalSet>()->value); break;
    case Form::GlobalSet: visit(node.as<GlobalSet>()->value); break;
    case Form::If:
      visit(node.as<If>()->test);
      visit(node.as<If>()->consequent);
      visit(node.as<If>()->alternative);
      break;
    case Form::Sequence:
      for (Node*& step : node.as<Sequence>()->steps) visit(step);
      break;
    case Form::Call:
      visit(node.as<Call>()->callee);
      for (Node*& argument : node.as<Call>()->arguments) visit(argument);
      break;
    case Form::Lambda:
      for (Clause& clause : node.as<Lambda>()->clauses) visit(clause.body);
      break;
    case Form::Let: visit_scope(node.as<Let>()); break;
    case Form::Letrec: visit_scope(node.as<Letrec>()); break;
  }
}

}  // namespace kwik::ast
