// The compiled forms of a clause, and of a routine.
//
// A Version is a clause specialized for which parameters get arguments. Its callers pass just those
// values, in the order of the parameters, so all the call shapes that bind alike share it.
#pragma once

#include <map>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "bytecode/prototype.h"

namespace kwik::jit {

class Code;

struct Version {
  bool is_generic() const { return !pattern; }
  bool uses_closure() const;
  std::string to_string() const;

  Clause* clause = nullptr;
  // For each named parameter and then each element of the rest list: CallShape::kPlain if the
  // caller passes it, or else its value, which is kAbsent or a keyword. The generic version has no
  // pattern: it takes what the generic binder makes.
  std::optional<std::vector<Value>> pattern;
  Code* code = nullptr;
  gc::Link callers;  // Of DirectCalls.
};

class ClauseCode final : public Attachment {
 public:
  static ClauseCode& of(Clause& clause);
  explicit ClauseCode(Clause& clause) { generic.clause = &clause; }

  // The generic version, if a specialized one is not wanted or there are too many.
  Version& version_for(std::span<const Value> pattern);
  void trace(gc::Tracer& tracer) override;

  Version generic;
  std::map<const Instruction*, Code*> loops;
  std::uint32_t retirements = 0;  // Of code that guessed wrong.
  std::uint32_t forced_retirements = 0;
  std::uint32_t deferrals = 0;  // How often it has been hot, and had to get hot again.
  bool admitted = false;
  bool too_large = false;  // To compile within the Budget.

 private:
  std::vector<std::unique_ptr<Version>> specialized_;
};

// The chain of entries that a call passes along until one is for its shape.
class DispatchChain final : public Attachment {
 public:
  static DispatchChain& of(Routine& routine);
  explicit DispatchChain(Routine& routine) : routine_(routine) {}

  bool has_room() const;
  void add(Code& code);
  void remove(Code& code);
  void trace(gc::Tracer& tracer) override;

  std::uint32_t misses = 0;

 private:
  void relink();

  Routine& routine_;
  std::vector<Code*> entries_;
};

}  // namespace kwik::jit
