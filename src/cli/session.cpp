#include "cli/session.h"

#include <fmt/core.h>

#include <new>

#include "runtime/error.h"
#include "runtime/port.h"
#include "runtime/printer.h"
#include "syntax/reader.h"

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

}  // namespace

int run_session(const CommandLine& command, Vm& /*vm*/, Loader& loader) {
  int status = 0;
  std::string messages;
  attempt([&] { run_program(command, loader); }, status, messages);
  attempt(flush_all_ports, status, messages);
  std::fputs(messages.c_str(), stderr);
  return status;
}

}  // namespace kwik
