// Watches a run in the ways that the flags ask for, and tells of it at the end.
#pragma once

#include <cstdio>
#include <memory>

#include "cli/command_line.h"

namespace kwik {

namespace jit {
class CallCounts;
class Profiler;
}  // namespace jit

class Reports {
 public:
  // Make it after the Vm and before any code. Throws if the profile's file cannot be made.
  explicit Reports(const CommandLine& command);
  Reports(const Reports&) = delete;
  Reports& operator=(const Reports&) = delete;
  ~Reports();

  // Throws if the profile's file cannot be written.
  void print();

 private:
  const CommandLine& command_;
  std::unique_ptr<std::FILE, int (*)(std::FILE*)> profile_file_{nullptr, std::fclose};
  std::unique_ptr<jit::CallCounts> call_counts_;
  std::unique_ptr<jit::Profiler> profiler_;
};

}  // namespace kwik
