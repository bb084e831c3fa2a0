// Checks the heap's invariants by walking all of it. A broken one aborts the process.
#pragma once

#include "gc/heap.h"

namespace kwik::gc {

class Verifier {
 public:
  explicit Verifier(Heap& heap) : heap_(heap) {}

  // Before a collection: every old slot that holds a young value went through the barrier.
  void check_remembered_set();
  // After one: every reference points at an old object of the kind that its tag promises.
  void check_references();

 private:
  void walk(Value* word, const Value* end, Tracer& tracer);

  Heap& heap_;
};

}  // namespace kwik::gc
