// All that the VM knows of the JIT.
#pragma once

#include <cstddef>
#include <vector>

#include "vm/frames.h"
#include "vm/machine.h"

namespace kwik {

// The methods that return a Step run compiled code until it needs the interpreter.
class NativeTier {
 public:
  virtual ~NativeTier() = default;

  // How many calls of a clause, and how many iterations of a loop, make it hot.
  virtual std::uint32_t call_threshold() const = 0;
  virtual std::uint32_t loop_threshold() const = 0;

  // Step::Enter, for a hot clause. Returns Step::Interpret if it has no code after all.
  virtual Step enter() = 0;
  // Step::Resume, for a frame that keeps coming to its instruction. May return Step::Resume.
  virtual Step enter_loop() = 0;
  // Step::Return, to a compiled frame.
  virtual Step return_to_frame() = 0;

  // `frame` points at a return address into compiled code.
  virtual std::size_t frame_words(const Value* frame) const = 0;
  virtual void trace_frame(Value* frame, gc::Tracer& tracer) const = 0;
  // Appends the calls that the frame stands for, innermost first.
  virtual void describe_frame(const Value* frame, std::vector<Activation>& activations) const = 0;
};

}  // namespace kwik
