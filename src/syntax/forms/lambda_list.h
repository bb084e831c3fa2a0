// The dialects' lambda lists. Each parses to a Signature, which says how arguments find their
// parameters, and a list of Parameters, which says what the procedure then does with them.
#pragma once

#include <functional>
#include <vector>

#include "syntax/expander.h"

namespace kwik::syntax {

struct Parameter {
  enum class Role { Required, Optional, Key, Rest, Guard };

  Role role = Role::Required;
  Syntax target;  // An identifier; in Kawa also a pattern, or a guard's expression.
  // These may be null.
  Syntax type;
  Syntax initializer;
  Syntax supplied;

  enum class Collection { List, Vector, VectorWithKeywords };
  Collection collection = Collection::List;  // Of a rest parameter.
};

struct LambdaList {
  // Counts it in the signature. A key needs its keyword.
  void add(Parameter parameter, Value keyword = kFalse, bool required = false);

  Signature signature;
  std::vector<Parameter> parameters;  // Each initializer sees those before it.
  Value missing = kFalse;             // For a parameter with no argument and no initializer.
  bool has_patterns = false;
  bool initializers_see_parameters = true;
};

using LambdaListParser = LambdaList (*)(const Syntax& formals);

// That of `lambda`: R7RS's, and the #! markers under the rules of the dialect that wrote them.
LambdaList parse_lambda_list(const Syntax& formals);
// That of Guile's lambda*.
LambdaList parse_guile_lambda_list(const Syntax& formals);
// That of SRFI 89's lambda*, and of SRFI 227's opt*-lambda, which has no named parameters.
LambdaList parse_srfi_89_lambda_list(const Syntax& formals);
LambdaList parse_srfi_227_lambda_list(const Syntax& formals);

// Calls `body` in the scope of the parameters.
ast::Clause expand_clause(Expander& x, const LambdaList& list, const std::function<Node*()>& body);

// Takes a variable or pattern from the front of `forms`, with Kawa's `:: type` if that follows.
Parameter take_typed(Forms& forms);

}  // namespace kwik::syntax
