#include <fmt/core.h>

#include <exception>
#include <new>

#include "cli/command_line.h"
#include "cli/statistics.h"
#include "image/embedded.h"
#include "jit/jit.h"
#include "runtime/error.h"
#include "runtime/port.h"
#include "runtime/printer.h"
#include "runtime/process.h"
#include "syntax/loader.h"
#include "syntax/reader.h"
#include "vm/safepoint.h"
#include "vm/vm.h"

namespace kwik {
namespace {

std::string describe(const SchemeError& error) {
  const SourcePosition position = error.position();
  return fmt::format("{}: error: {}\n", position.known() ? position.to_string() : "kwik",
                     describe_raised(error.payload()));
}

void run_program(const CommandLine& command, Loader& loader) {
  for (const std::string& expression : command.expressions) loader.run_source(expression, "-e");
  if (command.program.empty()) return;
  if (command.program.front() == "-") {
    loader.run_source(read_file("/dev/stdin"), "<stdin>");
  } else {
    loader.run_file(command.program.front());
  }
}

// Runs `action`, and turns the way it ends into an exit status and a message.
template <class Action>
void attempt(Action action, int& status, std::string& messages) {
  try {
    action();
    return;
  } catch (const ExitRequest& request) {
    status = request.status;
    return;
  } catch (const SchemeError& error) {
    messages += describe(error);
  } catch (const std::bad_alloc&) {
    messages += "kwik: error: out of memory\n";
  }
  status = kExitError;
}

int run(const CommandLine& command) {
  program_dialect = command.loader.dialect;
  set_command_line(command.program.empty() ? std::vector<std::string>{"kwik"} : command.program);
  gc::heap().set_limit(command.heap_limit);
  gc::heap().set_verify(command.gc_verify);
  if (command.gc_stress) gc::heap().set_stress(true);
  set_stack_limit(command.stack_limit);

  const auto jit = command.use_jit ? jit::Jit::create(command.jit) : nullptr;
  Vm vm(jit.get());
  Loader loader(vm, embedded_image(), command.loader);

  int status = 0;
  std::string messages;
  attempt([&] { run_program(command, loader); }, status, messages);
  attempt(flush_all_ports, status, messages);
  std::fputs(messages.c_str(), stderr);
  if (command.stats != Report::None) print_statistics(command.stats);
  return status;
}

}  // namespace
}  // namespace kwik

int main(int argc, char** argv) {
  try {
    kwik::CommandLine command;
    if (const auto status = kwik::parse_command_line(argc, argv, command)) return *status;
    return kwik::run(command);
  } catch (const std::exception& error) {
    std::fprintf(stderr, "kwik: %s\n", error.what());
    return kwik::kExitError;
  }
}
