#include "cli/libedit.h"

#include <dlfcn.h>

namespace kwik {

const Libedit* Libedit::load() {
  // Debian's name for it, and then everyone else's.
  void* library = dlopen("libedit.so.2", RTLD_LAZY);
  if (library == nullptr) library = dlopen("libedit.so.0", RTLD_LAZY);
  if (library == nullptr) return nullptr;
  static Libedit functions;
  const auto find = [&]<class Function>(Function& function, const char* name) {
    function = reinterpret_cast<Function>(dlsym(library, name));
    return function != nullptr;
  };
#define KWIK_FIND(name) &&find(functions.name, #name)
  return true KWIK_LIBEDIT_FUNCTIONS(KWIK_FIND) ? &functions : nullptr;
#undef KWIK_FIND
}

}  // namespace kwik
