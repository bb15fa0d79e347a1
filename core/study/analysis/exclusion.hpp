#pragma once

#include <optional>
#include <vector>

#include "study/analysis/run.hpp"

namespace linsets::study {

/// Whose data does not count. The study file declares it, so that it is settled before any data comes in.
struct ExclusionRules {
  std::optional<double> fasterThanMs;      ///< A limit on the median time of a run's trials.
  std::optional<double> awayLongerThanMs;  ///< On the time spent in other windows, summed over its trials.
  int failedChecks = 0;                    ///< This many failed attention checks, or more. 0 for no rule.
  bool simulated = false;
};

/// Every rule that the run breaks, after those that it came marked with.
std::vector<Breach> breachesOf(const Run& run, const ExclusionRules& rules);

}  // namespace linsets::study
