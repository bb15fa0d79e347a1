#pragma once

#include <vector>

#include "read/detect/score.hpp"

namespace linsets::read {

/// The plans that the options allow, the best first. Refuses a table for which there is none.
std::vector<Trial> rankPlans(const Context& context);

}  // namespace linsets::read
