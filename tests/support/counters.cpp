#include "support/counters.h"

#include <gtest/gtest.h>

#include <iomanip>
#include <sstream>

#include "support/run_kwik.h"

namespace kwik::test {

Counted run_counted(const std::string& program, std::vector<std::string> flags) {
  flags.insert(flags.begin(), kFixedThreshold);
  flags.insert(flags.end(), {"--jit-stats=json", "-e", program});
  const Outcome outcome = run_kwik({.arguments = flags});
  EXPECT_EQ(outcome.status, 0) << outcome.error;

  Counted counted{outcome.output, {}};
  std::istringstream json(outcome.error);
  std::string name;
  char punctuation = 0;
  for (double value = 0; json >> punctuation >> std::quoted(name) >> punctuation >> value;) {
    counted.counters[name] = value;
  }
  EXPECT_EQ(punctuation, '}') << outcome.error;
  return counted;
}

}  // namespace kwik::test
