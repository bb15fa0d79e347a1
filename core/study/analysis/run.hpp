#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace linsets::study {

/// One task in one style. Both are plain text, since a table of trials may come from any experiment.
struct Condition {
  std::string task;
  std::string style;
};

/// As a repetition: the table did not say, so the trials count in the order of their rows.
constexpr int kUnnumbered = -1;

struct Trial {
  Condition condition;
  int repetition = kUnnumbered;
  bool correct = false;
  double ms = 0;
  bool interrupted = false;  ///< A reload showed its picture twice, so its time does not count.
  std::size_t source = 0;    ///< Its place among the run's trials as they were read.
  double awayMs = 0;         ///< The part of its time spent in another window.
};

/// By the scale's name, from 1.
using Ratings = std::map<std::string, double>;

/// A reason to exclude a run.
struct Breach {
  std::string rule;
  std::optional<double> value;  ///< What was measured.
};

/// One pass through the study, whole or not.
struct Run {
  std::string participant;  ///< Equal for the runs of one person, where that can be known.
  std::string id;
  std::string startedAt;   ///< ISO 8601 in UTC, or empty.
  long long revision = 0;  ///< Of two copies of a run, the later has the higher.
  bool simulated = false;
  std::vector<Trial> trials;
  std::map<std::string, Ratings> ratings;  ///< By style.
  std::size_t source = 0;                  ///< Its place among the runs as they were read.
  int failedChecks = 0;
  std::vector<Breach> marked;  ///< Exclusions that it came with, from a table or a platform.
  int version = 1;             ///< Of its study's file, where a table says so.
};

/// What the choice of tests depends on.
struct Protocol {
  int repetitions = 1;
  bool between = false;  ///< Each participant sees one style only.
  int version = 1;       ///< Of the study file. A study keeps the tests that it was planned with.
};

/// The trials that make a run complete, and the scales on which it rates each style.
struct Grid : Protocol {
  std::vector<Condition> conditions;
  std::map<std::string, int> scales = {{"confidence", 5}, {"useAgain", 5}};  ///< Their points, by name.
};

}  // namespace linsets::study
