#include "study/analysis/power.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "model/random.hpp"
#include "study/analysis/choice_of_tests.hpp"
#include "study/statistics/distributions.hpp"

namespace linsets::study {
namespace {

/// In the probit model of right answers, the share of the variance that lies between participants.
constexpr double kSkillShare = 0.2;
/// Enough to tell roughly where the search must look.
constexpr int kRoughStudies = 100;

/// Box and Muller's method.
double normal(Random& random) {
  constexpr double kTurn = 6.283185307179586;
  const double radius = std::sqrt(-2 * std::log(1 - random.unit()));
  return radius * std::cos(kTurn * random.unit());
}

Samples simulateStudy(const Simulation& simulation, int participants, Random& random) {
  const std::array limits = {normalQuantile(simulation.accuracy), normalQuantile(simulation.otherAccuracy)};
  const auto trial = [&](double person, bool last) -> double {
    const double noise = normal(random);
    if (simulation.measured == Measured::Accuracy)
      return std::sqrt(kSkillShare) * person + std::sqrt(1 - kSkillShare) * noise < limits[last];
    return (last ? simulation.timeRatio : 1) *
           std::exp(simulation.participantSpread * person + simulation.trialSpread * noise);
  };
  Samples samples(simulation.styles);
  for (int participant = 0; participant < participants; ++participant) {
    const double person = normal(random);
    for (int style = 0; style < simulation.styles; ++style) {
      if (simulation.protocol.between && style != participant % simulation.styles) continue;
      double& sum = samples[style].emplace_back(0);
      for (int repetition = 0; repetition < simulation.protocol.repetitions; ++repetition)
        sum += trial(person, style == simulation.styles - 1);
    }
  }
  return samples;
}

}  // namespace

Rejections simulateStudies(const Simulation& simulation, int participants) {
  const Tests tests =
      (simulation.measured == Measured::Time ? timeTests : accuracyTests)(simulation.protocol);
  Rejections found;
  Random seeds(simulation.seed);
  for (int study = 0; study < simulation.studies; ++study) {
    // A larger study begins with the participants of a smaller, so that the rate rises smoothly with them.
    Random random(seeds.next());
    const Outcome outcome = tests.overall(simulateStudy(simulation, participants, random));
    found.test = outcome.test;
    found.rate += outcome.p.value_or(1) < kAlpha;
  }
  found.rate /= simulation.studies;
  return found;
}

std::optional<int> participantsFor(const Simulation& simulation, double power) {
  // The search counts rounds of one participant for each style.
  const int most = kMostParticipants / simulation.styles;
  const auto suffice = [&](int rounds, int studies) {
    Simulation shorter = simulation;
    shorter.studies = std::min(studies, simulation.studies);
    return simulateStudies(shorter, rounds * simulation.styles).rate >= power;
  };
  int tooFew = 1;
  int enough = 2;
  while (enough < most && !suffice(enough, kRoughStudies)) enough = std::min(2 * enough, most);
  while (!suffice(enough, simulation.studies)) {
    if (enough == most) return std::nullopt;
    tooFew = enough;
    enough = std::min(2 * enough, most);
  }
  while (enough - tooFew > 1) {
    const int middle = (tooFew + enough) / 2;
    (suffice(middle, simulation.studies) ? enough : tooFew) = middle;
  }
  return enough * simulation.styles;
}

}  // namespace linsets::study
