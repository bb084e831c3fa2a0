// What the flags ask for.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "jit/options.h"
#include "syntax/loader.h"

namespace kwik {

inline constexpr int kExitUsage = 64;
inline constexpr int kExitError = 70;

enum class Report { None, Text, Json };

struct CommandLine {
  std::vector<std::string> expressions;
  // The program's path, or "-" for standard input, and then its arguments.
  std::vector<std::string> program;
  bool interactive = false;  // The REPL follows.
  LoaderOptions loader{};

  bool use_jit = true;
  jit::Options jit;
  Report stats = Report::None;
  Report call_report = Report::None;
  bool profile = false;
  std::string profile_file;  // For folded stacks, if not empty.

  bool gc_stress = false;
  bool gc_verify = false;
  std::size_t heap_limit = 0;
  std::size_t stack_limit = 0;
};

// Returns an exit status instead when there is nothing to run: after --help, or bad usage.
std::optional<int> parse_command_line(int argc, char** argv, CommandLine& result);

}  // namespace kwik
