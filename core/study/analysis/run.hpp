#pragma once

#include <cstddef>
#include <map>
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
};

/// From 1 to 5.
struct Ratings {
  double confidence = 0;
  double useAgain = 0;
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
};

/// The trials that make a run complete.
struct Grid {
  std::vector<Condition> conditions;
  int repetitions = 1;
};

}  // namespace linsets::study
