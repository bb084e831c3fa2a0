#include <algorithm>
#include <array>

#include "jit/ir/verifier.h"
#include "jit/passes/passes.h"

namespace kwik::jit {
namespace {

struct Pass {
  std::string_view name;
  void (*run)(Graph& graph);
  bool only_for_loops = false;
};

constexpr std::array kPipeline{
    Pass{"simplify_phis", simplify_phis},
    Pass{"split_objects", split_objects},
    Pass{"number_values", number_values},
    Pass{"propagate_facts", propagate_facts},
    Pass{"simplify_phis", simplify_phis},
    // Hoisting adds checks freely, and gives loop variables their types: so those two run again.
    Pass{"hoist_from_loops", hoist_from_loops, true},
    Pass{"promote_variables", promote_variables, true},
    Pass{"propagate_facts", propagate_facts, true},
    Pass{"simplify_phis", simplify_phis, true},
    Pass{"unbox_floats", unbox_floats},
    Pass{"number_values", number_values},
    // From here on, snapshots may name nodes that are in no block.
    Pass{"remove_dead_code", remove_dead_code},
    Pass{"sink_boxes", sink_boxes},
    Pass{"fuse_checks", fuse_checks},
    Pass{"place_heap_checks", place_heap_checks},
};

}  // namespace

void optimize(Graph& graph, const Options& options) {
  if (options.verify) verify(graph, "building");
  const bool has_loops = std::ranges::any_of(graph.blocks(), &Block::is_loop_header);
  for (const Pass& pass : kPipeline) {
    if (pass.only_for_loops && !has_loops) continue;
    pass.run(graph);
    if (options.verify) verify(graph, pass.name);
  }
}

}  // namespace kwik::jit
