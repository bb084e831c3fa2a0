// libedit, loaded when a terminal needs it, so that no other run waits for it and its dependencies.
#pragma once

#include <histedit.h>

// clang-format off
#define KWIK_LIBEDIT_FUNCTIONS(X)                                                 \
  X(el_init) X(el_end) X(el_set) X(el_source) X(el_resize) X(el_wgets) X(el_wline) \
  X(el_wset) X(el_winsertstr) X(el_wpush) X(el_cursor)                             \
  X(history_init) X(history_end) X(history)
// clang-format on

namespace kwik {

struct Libedit {
  // Null if it is not installed.
  static const Libedit* load();

#define KWIK_MEMBER(name) decltype(&::name) name;
  KWIK_LIBEDIT_FUNCTIONS(KWIK_MEMBER)
#undef KWIK_MEMBER
};

}  // namespace kwik
