#include <gtest/gtest.h>

#include "support/run_kwik.h"

namespace kwik::test {
namespace {

// The IR of the loops that `measure` makes of one variant.
std::string loops_of(const std::string& variant) {
  const std::string program =
      "(import (kwik bench))"
      "(parameterize ((benchmark-seconds 1/1000)) (measure ((x 6)) (only " +
      variant + ")))";
  const Outcome outcome = run_kwik({{"--jit-threshold=1", "--jit-dump=ir", "-e", program}});
  EXPECT_EQ(outcome.status, 0) << outcome.error;
  return outcome.error;
}

TEST(Measure, KeepsAPureExpressionOfAConstantInput) {
  EXPECT_EQ(loops_of("x").find("Xor"), std::string::npos);
  EXPECT_NE(loops_of("(bitwise-xor x 3)").find("Xor"), std::string::npos);
}

}  // namespace
}  // namespace kwik::test
