#pragma once

#include <vector>

#include "read/plan/plan.hpp"

namespace linsets::read {

/// The plans that the table and the user's options allow, each with and without a header. It judges none: a
/// plan is left out only where the score would plainly reject it.
std::vector<Plan> proposePlans(const Context& context);

}  // namespace linsets::read
