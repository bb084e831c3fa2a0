// Cheney's copying collection, for the nursery alone or for the whole heap.
//
// The old generation is the to-space and the work list at once: whatever lies beyond the heap's
// scan cursor is grey. A minor collection starts from the roots that changed and the remembered
// slots. A major one starts from all roots, and also marks large objects, Natives and names.
#pragma once

#include <vector>

#include "gc/heap.h"

namespace kwik::gc {

class Collector {
 public:
  static void collect(Heap& heap, bool major);

 private:
  template <bool kMajor>
  class Pass;
};

}  // namespace kwik::gc
