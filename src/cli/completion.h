// What Tab offers in the REPL.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "syntax/loader.h"

namespace kwik {

struct Completions {
  std::size_t typed = 0;  // How many bytes of each word are there already.
  std::vector<std::string> words;
};

// `text` is the entry up to the cursor. Where a keyword of the called procedure fits, names are not
// offered.
Completions complete(std::string_view text, Loader& loader);

}  // namespace kwik
