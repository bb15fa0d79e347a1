#include "study/analysis/roster.hpp"

#include <algorithm>
#include <set>
#include <utility>

namespace linsets::study {
namespace {

using Pair = std::pair<std::string, std::string>;

Pair keyOf(const Condition& condition) { return {condition.task, condition.style}; }

int repetitionOf(const Trial& trial, const std::set<int>& earlier) {
  return trial.repetition == kUnnumbered ? static_cast<int>(earlier.size()) + 1 : trial.repetition;
}

/// Between subjects, a run has the style of its first trial.
bool belongs(const Condition& condition, const Run& run, const Grid& grid) {
  const Condition& first = run.trials.empty() ? grid.conditions.front() : run.trials.front().condition;
  return !grid.between || condition.style == first.style;
}

Entry fitted(Run run, const Grid& grid) {
  std::map<Pair, std::set<int>> seen;
  std::vector<Trial> kept;
  for (Trial& trial : run.trials) {
    auto& repetitions = seen[keyOf(trial.condition)];
    trial.repetition = repetitionOf(trial, repetitions);
    const bool wanted =
        static_cast<int>(repetitions.size()) < grid.repetitions && belongs(trial.condition, run, grid);
    if (wanted && repetitions.insert(trial.repetition).second) kept.push_back(trial);
  }
  const auto asked = std::count_if(grid.conditions.begin(), grid.conditions.end(),
                                   [&](const Condition& condition) { return belongs(condition, run, grid); });
  Entry entry{.missing = static_cast<int>(asked * grid.repetitions - kept.size()),
              .surplus = static_cast<int>(run.trials.size() - kept.size())};
  entry.status = entry.missing > 0 ? Status::Incomplete : Status::Complete;
  entry.run = std::move(run);
  entry.run.trials = std::move(kept);
  return entry;
}

}  // namespace

Grid gridOf(const std::vector<Run>& runs) {
  Grid grid;
  std::set<Pair> known;
  std::map<int, int> cellsWithCount;
  std::set<std::string> styles;
  bool oneStyleEach = true;
  for (const Run& run : runs) {
    grid.version = std::max(grid.version, run.version);
    for (const auto& [style, ratings] : run.ratings) {
      for (const auto& [name, value] : ratings)
        grid.scales[name] = std::max({5, grid.scales[name], static_cast<int>(value)});
    }
    std::map<Pair, std::set<int>> seen;
    for (const Trial& trial : run.trials) {
      if (known.insert(keyOf(trial.condition)).second) grid.conditions.push_back(trial.condition);
      styles.insert(trial.condition.style);
      oneStyleEach = oneStyleEach && trial.condition.style == run.trials.front().condition.style;
      auto& repetitions = seen[keyOf(trial.condition)];
      repetitions.insert(repetitionOf(trial, repetitions));
    }
    for (const auto& [condition, repetitions] : seen) ++cellsWithCount[repetitions.size()];
  }
  grid.between = oneStyleEach && styles.size() > 1;
  int most = 0;
  for (const auto& [count, cells] : cellsWithCount) {
    if (cells > most) grid.repetitions = count;
    most = std::max(most, cells);
  }
  return grid;
}

std::vector<Entry> rosterOf(std::vector<Run> runs, const Grid& grid, const ExclusionRules& rules) {
  std::stable_sort(runs.begin(), runs.end(),
                   [](const Run& a, const Run& b) { return a.startedAt < b.startedAt; });
  std::vector<Entry> roster;
  std::map<Pair, std::size_t> entryOfRun;
  for (Run& run : runs) {
    const auto [found, added] = entryOfRun.try_emplace({run.participant, run.id}, roster.size());
    if (added) {
      roster.push_back(fitted(std::move(run), grid));
      continue;
    }
    Entry& entry = roster[found->second];
    const int copies = entry.copies + 1;
    if (run.revision > entry.run.revision) entry = fitted(std::move(run), grid);
    entry.copies = copies;
  }

  std::map<std::string, Entry*> counted;
  for (Entry& entry : roster) {
    entry.excluded = breachesOf(entry.run, rules);
    Entry*& best = counted[entry.run.participant];
    if (best) (entry.missing < best->missing ? best : &entry)->status = Status::Repeated;
    if (!best || entry.missing < best->missing) best = &entry;
  }
  return roster;
}

}  // namespace linsets::study
