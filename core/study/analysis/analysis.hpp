#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "study/analysis/choice_of_tests.hpp"
#include "study/analysis/roster.hpp"
#include "study/statistics/effects.hpp"
#include "study/statistics/paired.hpp"
#include "study/statistics/spread.hpp"

namespace linsets::study {

struct Comparison {
  std::size_t first = 0;  ///< Indices into the styles.
  std::size_t second = 0;
  Outcome outcome;
  std::optional<double> adjustedP;  ///< Bonferroni's, for ratings.
  std::optional<double> auc;        ///< For ratings.
};

/// One measure across the styles. Pairs are tested only after a significant overall test.
struct Measure {
  std::size_t participants = 0;
  std::vector<std::optional<Spread>> spreads;  ///< By style.
  Outcome overall;
  std::vector<Comparison> pairs;
  Effects effects;
};

struct TaskAnalysis {
  std::string task;
  std::vector<std::string> styles;
  Measure accuracy;                  ///< Of each participant's share of right answers.
  Measure time;                      ///< Of each participant's mean time, interrupted trials left out.
  std::vector<Outcome> normality;    ///< Of the times, by style.
  std::optional<Friedman> friedman;  ///< Of the times, in each of its forms. Absent between subjects.
};

struct RatingAnalysis {
  Measure measure;
  std::vector<std::vector<int>> counts;  ///< By style: how many chose each point of the scale.
  std::vector<Outcome> withAccuracy;     ///< By style: against the right answers summed over its trials.
  std::vector<Outcome> withTime;         ///< By style: against the summed time.
};

struct Analysis {
  std::vector<std::string> styles;
  std::vector<TaskAnalysis> tasks;
  std::map<std::string, RatingAnalysis> ratings;  ///< By the scale's name.
};

struct AnalysisOptions {
  bool keepIncomplete = false;  ///< An incomplete run counts in each task that it finished.
  bool keepExcluded = false;
  std::uint32_t seed = 1;  ///< Of the bootstrap.
};

/// Whether the run's data goes into the analysis.
bool counts(const Entry& entry, const AnalysisOptions& options);

/// Every test of the paper, or its counterpart between subjects, and the effects' sizes.
Analysis analyze(const std::vector<Entry>& roster, const Grid& grid, const AnalysisOptions& options);

}  // namespace linsets::study
