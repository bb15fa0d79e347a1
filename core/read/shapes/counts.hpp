#pragma once

#include <optional>

#include "read/shapes/plan.hpp"

/// Counts per region, as in "A&B,12". Each region becomes one element with a weight.
namespace linsets::read {

/// A plan if the grid looks like counts, or in any case if `forced`.
std::optional<Plan> planCounts(const Context& context, bool forced);
void readCounts(const Context& context, const Plan& plan, Builder& builder);

}  // namespace linsets::read
