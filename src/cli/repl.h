// The read-eval-print loop. An error or an interrupt ends one entry, and leaves the rest as it was.
#pragma once

#include <functional>

#include "syntax/loader.h"
#include "vm/vm.h"

namespace kwik {

// Runs `program` as if it were the first entry, and goes on until the input ends. `exit` leaves by
// its ExitRequest.
void run_repl(Vm& vm, Loader& loader, const std::function<void()>& program);

}  // namespace kwik
