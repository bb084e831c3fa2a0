// Where every input of a phi is an object that was just made and cannot change, its fields get phis
// of their own, and loads use those. If that leaves only snapshots to use the objects, they are
// never made: so go multiple values from the arms of a conditional, and complex numbers in loops.
//
// Nothing can tell such an object from a copy, so the phi itself becomes a fresh allocation.
#include <algorithm>

#include "jit/passes/passes.h"

namespace kwik::jit {
namespace {

bool is_plain_data(const Node* node) {
  return node->op == Op::Allocate && node->type.within(types::kValues | types::kOtherNumber);
}

class Splitter {
 public:
  explicit Splitter(Graph& graph) : graph_(graph) {}

  void run() {
    for (Block* block : graph_.blocks()) {
      for (std::size_t i = 0, count = block->phis.size(); i < count; ++i) split(*block->phis[i]);
    }
    if (!changed_) return;
    graph_.apply_replacements();
    for (const Block* block : graph_.blocks()) {
      for (Node* node : block->nodes) forward(*node);
    }
    graph_.apply_replacements();
  }

 private:
  void split(Node& phi) {
    Block& block = *phi.block;
    const Node* model = resolve(phi.inputs.back());
    const auto alike = [&](Node* input) {
      return is_plain_data(resolve(input)) && resolve(input)->immediate == model->immediate;
    };
    if (!std::all_of(phi.inputs.begin() + 1, phi.inputs.end(), alike)) return;
    if (!alike(phi.input(0)) && !may_take_apart_on_entry(block, *model)) return;

    Node* object = graph_.clone(*model);
    for (std::size_t field = 0; field < model->inputs.size(); ++field) {
      Node* part = object->inputs[field] = graph_.make_phi(&block, types::kAny);
      for (Node* input : phi.inputs) {
        part->inputs.push_back(alike(input) ? resolve(input)->input(field)
                                            : load_on_entry(block, input, *model, field));
      }
    }
    object->block = &block;
    block.nodes.insert(block.nodes.begin(), object);
    phi.replacement = object;
    changed_ = true;
  }

  // A number's stamp also tells how many fields it has.
  static bool may_take_apart_on_entry(const Block& header, const Node& model) {
    return header.may_hoist() && model.type == types::kOtherNumber;
  }

  Node* load_on_entry(const Block& header, Node* object, const Node& model, std::size_t field) {
    Block& entry = *header.predecessors[0];
    Node* guard = graph_.make_node(Op::Guard, Type(), {object});
    guard->condition = Condition::has_stamp(Header(model.value()).stamp());
    guard->snapshot = header.entry_state;
    guard->reason = Reason::Hoisted;
    entry.insert_before_last(guard);

    Node* load = graph_.make_node(Op::Load, types::kAny, {object});
    load->condition = guard->condition;
    load->immediate =
        static_cast<std::int64_t>((1 + field) * sizeof(Value)) - static_cast<int>(Tag::Object);
    entry.insert_before_last(load);
    return load;
  }

  void forward(Node& node) {
    if ((node.op != Op::Load && node.op != Op::Length) || !is_plain_data(resolve(node.input(0)))) {
      return;
    }
    const List<Node*>& fields = resolve(node.input(0))->inputs;
    const auto field = static_cast<std::size_t>(node.immediate) / sizeof(Value);
    if (node.op == Op::Length) {
      node.replacement = graph_.constant(Value::fixnum(std::ssize(fields)));
    } else if (field < fields.size()) {  // Otherwise a check has already failed.
      node.replacement = fields[field];
    }
  }

  Graph& graph_;
  bool changed_ = false;
};

}  // namespace

void split_objects(Graph& graph) { Splitter(graph).run(); }

}  // namespace kwik::jit
