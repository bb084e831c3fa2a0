// The sampling profiler. A timer of processor time raises SIGPROF, and the handler notes the calls
// in progress, in either tier. Compiled code is the same with it as without it.
#pragma once

#include <array>
#include <chrono>
#include <cstdint>

#include "jit/reports/call_tree.h"
#include "jit/reports/frame_table.h"

namespace kwik::jit {

class StackSample;

class Profiler {
 public:
  // Where the processor was.
  enum Part { kCompiled, kInterpreter, kPrimitives, kCollector, kCompiler, kExpander, kRuntime };
  static constexpr std::array<std::string_view, 7> kPartNames{
      "compiled code", "interpreter", "primitives", "collector", "compiler", "expander", "runtime"};

  // Starts to sample. Make it after the Vm and before any code, and only one at a time.
  // Signals must have a stack of their own, since compiled code runs on the Scheme stack.
  Profiler();
  Profiler(const Profiler&) = delete;
  Profiler& operator=(const Profiler&) = delete;
  ~Profiler() { stop(); }

  void stop();

  // Only after stop().
  const CallTree& stacks() const { return stacks_; }
  std::uint64_t samples_in(std::size_t part) const { return parts_[part]; }
  std::chrono::duration<double> time() const { return time_; }

 private:
  void take_sample(Word pc, const Value* sp);
  Part read_stack(StackSample& sample, Word pc, const Value* sp) const;
  Part read_stack_from_c(StackSample& sample) const;
  static Part read_service(StackSample& sample, const Value* frames);
  void note_collection(bool starts);

  FrameTable table_;
  CallTree stacks_;
  std::array<std::uint64_t, kPartNames.size()> parts_{};
  std::chrono::duration<double> time_;

  // Segments cannot be read while they move, so a collection's samples wait for its end.
  std::atomic<bool> collecting_ = false;
  std::atomic<std::uint32_t> collector_samples_ = 0;
};

}  // namespace kwik::jit
