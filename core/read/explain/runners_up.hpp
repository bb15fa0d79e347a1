#pragma once

#include <vector>

#include "read/detect/score.hpp"

namespace linsets::read {

/// Another reading that the options can reach.
struct RunnerUp {
  Plan plan;
  Demands demands;       ///< The user's, and the fewest more that give this plan.
  bool swapped = false;  ///< It is the chosen plan transposed, and needs no other option.
  bool close = false;    ///< So nearly as good that the user should hear of it.
};

struct Choice {
  Plan plan;
  bool weak = false;                ///< Even the best plan fits badly.
  std::vector<RunnerUp> runnersUp;  ///< The best first. Each gives other sets than those before it.
};

/// The first of the ranked plans, and those others that are worth offering.
Choice choiceOf(const Context& context, const std::vector<Trial>& ranked);

}  // namespace linsets::read
