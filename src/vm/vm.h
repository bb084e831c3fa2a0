// The virtual machine as its users see it: it compiles trees and calls procedures. Only one may
// exist at a time.
#pragma once

#include "syntax/evaluator.h"
#include "vm/native_tier.h"
#include "vm/stack.h"

namespace kwik {

class Vm final : public Evaluator {
 public:
  // Without a native tier, everything is interpreted.
  explicit Vm(NativeTier* native = nullptr);

  Value compile(ast::Tree& tree) override;
  Value call(Value procedure, std::span<const Value> arguments) override;

 private:
  Stack stack_;
  int depth_ = 0;
};

}  // namespace kwik
