// Runs a program under --jit-stats=json, for tests of what the JIT did.
#pragma once

#include <map>
#include <string>
#include <vector>

namespace kwik::test {

// With no threshold given, when a procedure is compiled also depends on the clock.
inline constexpr const char* kFixedThreshold = "--jit-threshold=500";

struct Counted {
  double operator[](const std::string& name) const { return counters.at(name); }

  std::string output;
  std::map<std::string, double> counters;
};

// Fails the test unless the program ends well.
Counted run_counted(const std::string& program, std::vector<std::string> flags = {});

}  // namespace kwik::test
