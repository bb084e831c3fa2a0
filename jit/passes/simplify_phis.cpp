#include "jit/passes/passes.h"

namespace kwik::jit {
namespace {

Node* only_value(Node* phi) {
  Node* value = nullptr;
  for (Node* input : phi->inputs) {
    input = resolve(input);
    if (input == phi || input == value) continue;
    if (value != nullptr) return nullptr;
    value = input;
  }
  return value;
}

}  // namespace

void simplify_phis(Graph& graph) {
  bool any = false;
  for (bool changed = true; changed;) {
    changed = false;
    for (const Block* block : graph.blocks()) {
      for (Node* phi : block->phis) {
        if (phi->replacement != nullptr) continue;
        phi->replacement = only_value(phi);
        changed = changed || phi->replacement != nullptr;
      }
    }
    any = any || changed;
  }
  if (any) graph.apply_replacements();
}

}  // namespace kwik::jit
