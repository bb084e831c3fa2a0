// The JIT, as the VM sees it. Create it before anything else makes a procedure.
#pragma once

#include <memory>

#include "jit/options.h"
#include "vm/native_tier.h"

namespace kwik::jit {

class Jit final : public NativeTier {
 public:
  // Null, after a note on standard error, if the system refuses executable memory.
  static std::unique_ptr<Jit> create(const Options& options);

  std::uint32_t call_threshold() const override;
  std::uint32_t loop_threshold() const override;

  Step enter() override;
  Step enter_loop() override;
  Step return_to_frame() override;

  std::size_t frame_words(const Value* frame) const override;
  void trace_frame(Value* frame, gc::Tracer& tracer) const override;
  void describe_frame(const Value* frame, std::vector<Activation>& activations) const override;
};

}  // namespace kwik::jit
