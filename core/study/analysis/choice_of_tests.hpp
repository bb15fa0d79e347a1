#pragma once

#include "study/analysis/run.hpp"
#include "study/statistics/outcome.hpp"

/// Which test suits which design. The analysis and the power simulation both ask here.
namespace linsets::study {

constexpr double kAlpha = 0.05;

struct Tests {
  Outcome (*overall)(const Samples&);
  Outcome (*pair)(const Sample&, const Sample&);
};

/// For each participant's count of right answers.
Tests accuracyTests(const Protocol& protocol);

/// For each participant's mean time.
Tests timeTests(const Protocol& protocol);

}  // namespace linsets::study
