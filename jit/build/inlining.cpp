#include "jit/build/inlining.h"

#include <algorithm>

#include "jit/build/frame_builder.h"
#include "vm/control.h"

namespace kwik::jit {
namespace {

// Sizes are in bytecode instructions.
constexpr std::size_t kTinySize = 8;           // No larger than the call: inlined wherever it runs.
constexpr std::size_t kSmallSize = 60;         // Inlined where the call is frequent.
constexpr std::size_t kHigherOrderSize = 150;  // Where that saves a closure, or reveals a callee.
constexpr std::size_t kRecursiveSize = 30;
constexpr std::size_t kBudget = 500;
constexpr std::size_t kTinyBudget = 3000;
constexpr int kDeepest = 14;
constexpr int kMostRecursions = 1;
constexpr double kLeastFrequency = 0.1;

struct Survey {
  std::size_t size = 0;
  bool has_loop = false;
  bool captures_continuation = false;
};

// A defaulted or supplied parameter folds away, and so do moves and the loads of constants.
bool is_free(Clause& clause, const Instruction& instruction) {
  switch (instruction.opcode) {
    case Opcode::Move:
    case Opcode::Jump:
    case Opcode::Branch:
    case Opcode::Return:
    case Opcode::Not:
    case Opcode::IsSupplied: return true;
    case Opcode::GetGlobal: return clause.globals[instruction.aux].global->is_constant();
    default: return false;
  }
}

bool is_capture(const GlobalUse& use) {
  const Value value = use.global->value();
  const Primitive* primitive =
      value.is_procedure() ? Procedure(value).routine().primitive() : nullptr;
  return primitive != nullptr && primitive->mode == Primitive::Mode::Control &&
         control_of(*primitive) == Control::Capture;
}

Survey survey(Clause& clause) {
  Survey result{0, !clause.loops.empty(), std::ranges::any_of(clause.globals, is_capture)};
  for (Instruction* instruction = clause.begin();
       instruction != clause.end() && result.size <= kHigherOrderSize;
       instruction = instruction->next()) {
    if (!is_free(clause, *instruction))
      result.size += instruction->info().aux == AuxKind::Site ? 3 : 1;
  }
  return result;
}

bool is_known_procedure(const Node* node) {
  return node->type == types::kProcedure && (node->op == Op::Allocate || node->is_constant());
}

}  // namespace

bool claim_inlining(Context& context, const FrameBuilder& caller, const Continuation& continuation,
                    Clause& callee, const Node* closure, std::span<Node* const> parameters) {
  if (!context.options.inline_calls) return false;
  int depth = 0;
  int recursions = 0;
  for (const FrameBuilder* frame = &caller; frame != nullptr; frame = frame->parent()) {
    ++depth;
    if (&frame->clause() == &callee) ++recursions;
  }
  const auto [size, has_loop, captures] = survey(callee);
  // Only a whole frame's continuation can be captured.
  if (depth > kDeepest || (captures && !continuation.is_return())) return false;

  const bool higher_order =
      closure->op == Op::Allocate || std::ranges::any_of(parameters, is_known_procedure);
  const bool tiny = size <= kTinySize && !has_loop && recursions == 0;
  const double frequency = context.writer.frequency();
  std::size_t largest = higher_order ? kHigherOrderSize : kSmallSize;
  if (recursions > 0) largest = recursions <= kMostRecursions && !has_loop ? kRecursiveSize : 0;

  const bool wanted = tiny ? frequency > 0 : size <= largest && frequency >= kLeastFrequency;
  if (!wanted || context.inlined_size + size > (tiny ? kTinyBudget : kBudget)) return false;
  context.inlined_size += std::max<std::size_t>(size, 1);
  return true;
}

}  // namespace kwik::jit
