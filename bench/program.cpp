#include "bench/program.h"

#include <array>
#include <stdexcept>

#include "gc/roots.h"
#include "image/embedded.h"
#include "jit/jit.h"
#include "jit/tiering.h"
#include "vm/vm.h"

namespace kwik::bench {
namespace {

// Enough to get a loop compiled, and to hide the cost of entering the VM.
constexpr std::int64_t kBatch = 20'000;

Vm& vm() {
  static const auto jit = jit::Jit::create({});
  if (jit == nullptr) throw std::runtime_error("the benchmarks need the JIT");
  static Vm instance(jit.get());
  return instance;
}

}  // namespace

Mode interpreted() {
  Mode mode{"interpreted", {}};
  mode.options.threshold = 1'000'000'000;
  return mode;
}

Mode compiled() { return {"compiled", {}}; }

Program::Program(const Mode& mode, const std::string& source, Dialect dialect)
    : loader_(vm(), embedded_image(), {dialect, {}}) {
  jit::tiering().configure(mode.options);
  loader_.run_source("(import (only (kwik bench) opaque))\n" + source, "benchmark");
}

Value Program::evaluate(std::string_view expression) {
  return loader_.evaluate(loader_.read(expression, "benchmark").at(0));
}

void Program::time_loop(benchmark::State& state, std::string_view name) {
  const gc::Root loop(evaluate(name));
  const auto run_batch = [&] { vm().call(loop, std::array{Value::fixnum(kBatch)}); };
  // Twice, because leaving the loop for the first time deoptimizes it.
  run_batch();
  run_batch();
  const std::uint64_t binds = machine.generic_binds;
  while (state.KeepRunningBatch(kBatch)) run_batch();
  state.counters["generic_binds"] = {static_cast<double>(machine.generic_binds - binds),
                                     benchmark::Counter::kAvgIterations};
}

}  // namespace kwik::bench
