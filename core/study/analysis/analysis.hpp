#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "study/analysis/roster.hpp"
#include "study/statistics/paired.hpp"
#include "study/statistics/spread.hpp"

namespace linsets::study {

constexpr double kAlpha = 0.05;

struct Comparison {
  std::size_t first = 0;  ///< Indices into the styles.
  std::size_t second = 0;
  Outcome outcome;
  std::optional<double> adjustedP;  ///< Bonferroni's, for ratings.
  std::optional<double> auc;        ///< For ratings.
};

/// One measure across the styles. There are pairs only after a significant overall test.
struct Measure {
  std::size_t participants = 0;
  std::vector<std::optional<Spread>> spreads;  ///< By style.
  Outcome overall;
  std::vector<Comparison> pairs;
};

struct TaskAnalysis {
  std::string task;
  std::vector<std::string> styles;
  Measure accuracy;                ///< Of each participant's share of right answers.
  Measure time;                    ///< Of each participant's mean time, interrupted trials left out.
  std::vector<Outcome> normality;  ///< Of the times, by style.
  Friedman friedman;               ///< The overall test of the times in each of its forms.
};

struct RatingAnalysis {
  Measure measure;
  std::vector<std::array<int, 5>> counts;  ///< By style: how many chose 1 to 5.
  std::vector<Outcome> withAccuracy;       ///< By style: against the right answers summed over its trials.
  std::vector<Outcome> withTime;           ///< By style: against the summed time.
};

struct Analysis {
  std::vector<std::string> styles;
  std::vector<TaskAnalysis> tasks;
  RatingAnalysis confidence;
  RatingAnalysis useAgain;
};

/// Every test of the paper on the complete runs. With `keepIncomplete`, the others count in each task that
/// they finished. Repetitions make accuracy a share, which is then tested as time is.
Analysis analyze(const std::vector<Entry>& roster, const Grid& grid, bool keepIncomplete);

}  // namespace linsets::study
