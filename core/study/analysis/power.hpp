#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "study/analysis/run.hpp"

/// How many participants an effect needs, found by simulating one task and testing it as the analysis would.
namespace linsets::study {

constexpr int kMostParticipants = 2000;

enum class Measured { Accuracy, Time };

/// The last of the styles differs from the others, which are alike.
struct Simulation {
  Protocol protocol;
  int styles = 4;
  Measured measured = Measured::Time;
  double timeRatio = 1;          ///< The last style's times over the others'.
  double participantSpread = 0;  ///< The standard deviation of log time between participants,
  double trialSpread = 0;        ///< and between one participant's trials.
  double accuracy = 0;           ///< The share of right answers in the other styles,
  double otherAccuracy = 0;      ///< and in the last.
  int studies = 0;               ///< How many to simulate.
  std::uint32_t seed = 1;
};

struct Rejections {
  std::string test;
  double rate = 0;  ///< The share of simulated studies in which the overall test was significant.
};

/// `participants` counts all of them, in every group.
Rejections simulateStudies(const Simulation& simulation, int participants);

/// A multiple of the number of styles that reaches the power while the one before does not. Absent if
/// kMostParticipants are too few.
std::optional<int> participantsFor(const Simulation& simulation, double power);

}  // namespace linsets::study
