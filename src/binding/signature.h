// A lambda list as data. The dialects' parsers make Signatures, and nothing after them knows of
// dialects.
//
// Binding gives one value to each parameter, in this order: required, optional, keyword, rest. A
// parameter with no argument gets kAbsent, and the procedure's own code runs its initializer.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "gc/roots.h"

namespace kwik {

struct Signature {
  enum class Rest : std::uint8_t {
    None,
    AfterPositionals,  // All that follows the optionals, keyword arguments included.
    AfterKeywords,     // What the scan for keywords left.
  };
  // Where a keyword is found in the place of a positional argument.
  enum class EarlyKeyword : std::uint8_t { IsAValue, EndsOptionals, EndsPositionals };
  enum class RepeatedKeyword : std::uint8_t { FirstWins, LastWins, Error };
  // A non-keyword among the keywords. Without a rest parameter it is always an error.
  enum class Stray : std::uint8_t { EndsScan, Skipped };
  // A last keyword that has no value. EndsScan treats it as a stray.
  enum class Dangling : std::uint8_t { EndsScan, Error, ErrorUnlessIgnored };

  struct Key {
    gc::Root keyword;
    bool required = false;
  };

  std::uint32_t required = 0;
  std::uint32_t optional = 0;
  std::vector<Key> keys;
  Rest rest = Rest::None;

  // The policies below apply only if this is set. It may be set with no keys.
  bool takes_keywords = false;
  bool keywords_first = false;  // The keyword arguments come before the positional ones.
  bool allows_unknown_keywords = false;
  EarlyKeyword early_keyword = EarlyKeyword::IsAValue;
  RepeatedKeyword repeated_keyword = RepeatedKeyword::FirstWins;
  Stray stray = Stray::EndsScan;
  Dangling dangling = Dangling::EndsScan;

  // The lambda list as it was written, for messages: "(x #!key (by 1))".
  std::string text;

  bool has_rest() const { return rest != Rest::None; }
  bool has_options() const { return optional > 0 || takes_keywords; }
  // Are the arguments the parameters, with nothing to bind?
  bool is_simple() const { return !has_options() && !has_rest(); }
  std::uint32_t first_key() const { return required + optional; }
  // All but the rest parameter, whose index this also is.
  std::uint32_t named_count() const {
    return first_key() + static_cast<std::uint32_t>(keys.size());
  }
  std::uint32_t parameter_count() const { return named_count() + (has_rest() ? 1 : 0); }
};

}  // namespace kwik
