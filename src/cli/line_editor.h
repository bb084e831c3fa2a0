// Editing an entry on a terminal. However many lines it has, an entry is edited and remembered as a
// whole: Enter ends it only when all that it opens is closed.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "cli/completion.h"

namespace kwik {

class LineEditor {
 public:
  using Completer = std::function<Completions(std::string_view before_cursor)>;

  // Null if libedit is not installed. Only one may exist at a time.
  static std::unique_ptr<LineEditor> create(std::string prompt, Completer completer);
  virtual ~LineEditor() = default;

  // Ends with a newline. Nothing at the end of the input, or after an interrupt.
  virtual std::optional<std::string> read() = 0;
};

}  // namespace kwik
