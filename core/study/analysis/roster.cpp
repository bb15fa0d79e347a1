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

Entry fitted(Run run, const Grid& grid) {
  std::map<Pair, std::set<int>> seen;
  std::vector<Trial> kept;
  for (Trial& trial : run.trials) {
    auto& repetitions = seen[keyOf(trial.condition)];
    trial.repetition = repetitionOf(trial, repetitions);
    const bool wanted = static_cast<int>(repetitions.size()) < grid.repetitions;
    if (wanted && repetitions.insert(trial.repetition).second) kept.push_back(trial);
  }
  Entry entry{.missing = static_cast<int>(grid.conditions.size() * grid.repetitions - kept.size()),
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
  for (const Run& run : runs) {
    std::map<Pair, std::set<int>> seen;
    for (const Trial& trial : run.trials) {
      if (known.insert(keyOf(trial.condition)).second) grid.conditions.push_back(trial.condition);
      auto& repetitions = seen[keyOf(trial.condition)];
      repetitions.insert(repetitionOf(trial, repetitions));
    }
    for (const auto& [condition, repetitions] : seen) ++cellsWithCount[repetitions.size()];
  }
  int most = 0;
  for (const auto& [count, cells] : cellsWithCount) {
    if (cells > most) grid.repetitions = count;
    most = std::max(most, cells);
  }
  return grid;
}

std::vector<Entry> rosterOf(std::vector<Run> runs, const Grid& grid) {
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
    Entry*& best = counted[entry.run.participant];
    if (best) (entry.missing < best->missing ? best : &entry)->status = Status::Repeated;
    if (!best || entry.missing < best->missing) best = &entry;
  }
  return roster;
}

}  // namespace linsets::study
