#include "cli/terminal.h"

#include <unistd.h>

#include <cstdlib>
#include <string_view>

namespace kwik {

bool is_capable_terminal(int descriptor) {
  const auto variable = [](const char* name) -> std::string_view {
    const char* value = std::getenv(name);
    return value != nullptr ? value : "";
  };
  const std::string_view type = variable("TERM");
  return isatty(descriptor) != 0 && !type.empty() && type != "dumb" && type != "emacs" &&
         !variable("INSIDE_EMACS").ends_with("comint");
}

}  // namespace kwik
