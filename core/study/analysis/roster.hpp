#pragma once

#include <vector>

#include "study/analysis/exclusion.hpp"
#include "study/analysis/run.hpp"

namespace linsets::study {

enum class Status {
  Complete,
  Incomplete,  ///< Trials are missing.
  Repeated,    ///< Another run of the same participant counts in its place.
};

struct Entry {
  Run run;
  Status status = Status::Complete;
  int missing = 0;               ///< Trials that it lacks.
  int surplus = 0;               ///< Trials that it had twice; the first of each was kept.
  int copies = 1;                ///< How often this very run was handed in.
  std::vector<Breach> excluded;  ///< Why it does not count, whatever its status.
};

/// The conditions that occur, with the number of trials that most participants have in each. The design is
/// between subjects if there are several styles and nobody met two.
Grid gridOf(const std::vector<Run>& runs);

/// One entry per run, by starting time. Of a participant's runs the earliest complete one counts, or else
/// the one that got furthest.
std::vector<Entry> rosterOf(std::vector<Run> runs, const Grid& grid, const ExclusionRules& rules);

}  // namespace linsets::study
