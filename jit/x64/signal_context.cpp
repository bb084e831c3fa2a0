#include <ucontext.h>

#include "jit/backend.h"

namespace kwik::jit::backend {

Interruption interrupted_at(const void* signal_context) {
  const auto& registers = static_cast<const ucontext_t*>(signal_context)->uc_mcontext.gregs;
  return {static_cast<Word>(registers[REG_RIP]),
          reinterpret_cast<const Value*>(registers[REG_RSP])};
}

void redirect(void* signal_context, const void* target) {
  static_cast<ucontext_t*>(signal_context)->uc_mcontext.gregs[REG_RIP] =
      reinterpret_cast<greg_t>(target);
}

}  // namespace kwik::jit::backend
