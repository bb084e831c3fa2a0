#pragma once

#include <span>

#include "jit/build/context.h"

namespace kwik::jit {

class FrameBuilder;

// Decides whether to inline a call at the writer's place, and if so charges it to the budget.
bool claim_inlining(Context& context, const FrameBuilder& caller, const Continuation& continuation,
                    Clause& callee, const Node* closure, std::span<Node* const> parameters);

}  // namespace kwik::jit
