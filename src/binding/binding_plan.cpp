#include "binding/binding_plan.h"

namespace kwik {

BindingPlan BindingPlan::derive(std::span<const Signature* const> clauses, const CallShape& shape) {
  const auto count = static_cast<std::uint32_t>(shape.size());
  std::vector<bool> asked(count);
  const auto keyword_at = [&](std::uint32_t position) {
    asked[position] = true;
    return shape[position];
  };

  BindingPlan plan;
  plan.match.fault = Fault::TooMany;
  for (; plan.clause < clauses.size(); ++plan.clause) {
    plan.sources.resize(clauses[plan.clause]->named_count());
    plan.match = Rules(*clauses[plan.clause], count, keyword_at, plan.sources).run();
    if (!plan.match.is_wrong_count()) break;
  }
  for (std::uint32_t position = 0; position < count; ++position) {
    if (asked[position]) plan.guards.push_back({position, shape[position]});
  }
  return plan;
}

}  // namespace kwik
