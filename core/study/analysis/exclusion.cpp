#include "study/analysis/exclusion.hpp"

#include "study/statistics/spread.hpp"

namespace linsets::study {

std::vector<Breach> breachesOf(const Run& run, const ExclusionRules& rules) {
  Sample times;
  double away = 0;
  for (const Trial& trial : run.trials) {
    if (!trial.interrupted) times.push_back(trial.ms);
    away += trial.awayMs;
  }
  std::vector<Breach> breaches = run.marked;
  const std::optional<Spread> spread = spreadOf(times);
  if (rules.fasterThanMs && spread && spread->median < *rules.fasterThanMs)
    breaches.push_back({"fasterThanMs", spread->median});
  if (rules.awayLongerThanMs && away > *rules.awayLongerThanMs)
    breaches.push_back({"awayLongerThanMs", away});
  if (rules.failedChecks > 0 && run.failedChecks >= rules.failedChecks)
    breaches.push_back({"failedChecks", run.failedChecks});
  if (rules.simulated && run.simulated) breaches.push_back({"simulated"});
  return breaches;
}

}  // namespace linsets::study
