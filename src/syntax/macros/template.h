// The templates of syntax-rules and `syntax`, compiled once for a macro.
#pragma once

#include <functional>

#include "syntax/macros/pattern.h"

namespace kwik::syntax {

// One use of a macro.
struct MacroUse {
  // Where to say that a part of a template is. The user has no text of a built-in macro to look
  // at, so that is the use itself.
  Source source_for(const Syntax& part) const {
    return {part.position().in_program() ? part.position() : form.position(), part.dialect()};
  }

  Scopes& scopes;
  Syntax form;
  Renamer renamer = {};
};

class Template {
 public:
  // Gives the slot of a pattern variable. It is called once for each occurrence, in order.
  using Lookup = std::function<std::optional<PatternSlot>(const Syntax& identifier)>;

  Template(const Syntax& form, const PatternKeywords& keywords, const Lookup& lookup);

  const std::vector<PatternSlot>& occurrences() const { return occurrences_; }
  // `matches` has one for each occurrence. If `built` is not null, it gets each list and vector
  // that was made around a pattern variable.
  Syntax fill(std::vector<const Match*> matches, MacroUse& use, const Origin& origin,
              std::vector<Syntax>* built = nullptr) const;

 private:
  struct Part {
    enum class Kind { Constant, Identifier, Variable, Sequence };

    Kind kind = Kind::Constant;
    Syntax form;
    std::vector<Part> items;  // If the form has a tail, that is the last.
    std::size_t first_occurrence = 0;
    bool has_variables = false;
    // For each ellipsis that follows, innermost first, the occurrences that it steps through.
    std::vector<std::vector<std::size_t>> ellipses;
  };
  class Compiler;
  class Filler;

  std::vector<PatternSlot> occurrences_;
  Part root_;
};

}  // namespace kwik::syntax
