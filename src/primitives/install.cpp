#include "primitives/install.h"

#include <utility>

namespace kwik {

void install_primitives() {
  static bool installed = false;
  if (std::exchange(installed, true)) return;
#define KWIK_INSTALL(name) define_##name##_primitives(primitives());
  KWIK_PRIMITIVE_GROUPS(KWIK_INSTALL)
#undef KWIK_INSTALL
}

}  // namespace kwik
