// The three ways to collect.
//
// A minor collection starts from the roots that changed and the remembered slots. A major one
// starts from all roots, and also marks large objects, Natives and names.
//
// Copying is Cheney's. The old generation is the to-space and the work list at once: whatever lies
// beyond the heap's scan cursor is grey. Marking moves nothing and frees only whole chunks. It is
// for a heap that is mostly alive, where a copy would double the memory and win little.
#pragma once

#include <vector>

#include "gc/heap.h"

namespace kwik::gc {

class Collector {
 public:
  static void collect(Heap& heap, Collection collection);

 private:
  template <Collection kCollection>
  class Pass;
};

}  // namespace kwik::gc
