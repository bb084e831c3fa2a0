// The REPL's commands, such as ,time, and its way of showing things.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "syntax/loader.h"
#include "vm/backtrace.h"

namespace kwik {

struct CommandContext {
  Loader& loader;
  Backtrace backtrace;  // Of the last error.
};

bool is_command(std::string_view entry);
// `forms` are those of such an entry.
void run_command(syntax::Forms forms, CommandContext& context);
// With their commas.
std::vector<std::string> command_names();

// On standard output, starting a line.
void show(std::string_view text);
// One to a line, and nothing for an unspecified one.
void show_values(Value result);

}  // namespace kwik
