#include "study/analysis/analysis.hpp"

#include <algorithm>

#include "study/statistics/normality.hpp"
#include "study/statistics/unpaired.hpp"

namespace linsets::study {
namespace {

using Runs = std::vector<const Run*>;
using PairTest = Outcome (*)(const Sample&, const Sample&);

struct Tally {
  double trials = 0;
  double right = 0;
  double timed = 0;
  double ms = 0;
};

/// Over one task, or over all if `task` is null.
Tally tally(const Run& run, const std::string* task, const std::string& style) {
  Tally sum;
  for (const Trial& trial : run.trials) {
    if (trial.condition.style != style || (task && trial.condition.task != *task)) continue;
    ++sum.trials;
    sum.right += trial.correct;
    sum.timed += !trial.interrupted;
    sum.ms += trial.interrupted ? 0 : trial.ms;
  }
  return sum;
}

Measure measure(const Samples& styles, const Outcome& overall, PairTest pairTest) {
  Measure found{.overall = overall};
  for (const Sample& style : styles) {
    found.participants = std::max(found.participants, style.size());
    found.spreads.push_back(spreadOf(style));
  }
  if (overall.p.value_or(1) >= kAlpha) return found;
  for (std::size_t first = 0; first < styles.size(); ++first) {
    for (std::size_t second = first + 1; second < styles.size(); ++second) {
      found.pairs.push_back({first, second, pairTest(styles[first], styles[second])});
    }
  }
  return found;
}

TaskAnalysis analyzeTask(const Runs& runs, const Grid& grid, const std::string& task,
                         const std::vector<std::string>& allStyles) {
  TaskAnalysis found{.task = task};
  for (const std::string& style : allStyles) {
    const auto matches = [&](const Condition& other) { return other.task == task && other.style == style; };
    if (std::any_of(grid.conditions.begin(), grid.conditions.end(), matches)) found.styles.push_back(style);
  }
  Samples right(found.styles.size());
  Samples times(found.styles.size());
  for (const Run* run : runs) {
    std::vector<Tally> cells;
    bool answered = true;
    bool timed = true;
    for (const std::string& style : found.styles) {
      cells.push_back(tally(*run, &task, style));
      answered = answered && cells.back().trials == grid.repetitions;
      timed = timed && cells.back().timed > 0;
    }
    for (std::size_t style = 0; answered && style < cells.size(); ++style) {
      right[style].push_back(cells[style].right);
      if (timed) times[style].push_back(cells[style].ms / cells[style].timed);
    }
  }

  // The tests run on counts: differences of shares such as thirds would not tie where they should.
  found.accuracy = grid.repetitions == 1 ? measure(right, cochranQ(right), mcNemar)
                                         : measure(right, friedman(right).f, wilcoxon);
  for (std::size_t style = 0; style < right.size(); ++style) {
    for (double& count : right[style]) count /= grid.repetitions;
    found.accuracy.spreads[style] = spreadOf(right[style]);
    found.normality.push_back(shapiroWilk(times[style]));
  }
  found.friedman = friedman(times);
  found.time = measure(times, found.friedman.f, wilcoxon);
  return found;
}

RatingAnalysis analyzeRating(const Runs& runs, const std::vector<std::string>& styles,
                             double Ratings::*scale) {
  RatingAnalysis found;
  Samples ratings;
  for (const std::string& style : styles) {
    Sample& given = ratings.emplace_back();
    auto& counts = found.counts.emplace_back();
    Sample right;
    Sample givenIfTimed;
    Sample times;
    for (const Run* run : runs) {
      const auto rated = run->ratings.find(style);
      if (rated == run->ratings.end()) continue;
      const Tally sum = tally(*run, nullptr, style);
      given.push_back(rated->second.*scale);
      ++counts.at(static_cast<std::size_t>(given.back()) - 1);
      right.push_back(sum.right);
      if (sum.timed < sum.trials) continue;
      givenIfTimed.push_back(given.back());
      times.push_back(sum.ms);
    }
    found.withAccuracy.push_back(spearman(given, right));
    found.withTime.push_back(spearman(givenIfTimed, times));
  }
  found.measure = measure(ratings, kruskalWallis(ratings), mannWhitney);
  const auto comparisons = static_cast<double>(found.measure.pairs.size());
  for (Comparison& pair : found.measure.pairs) {
    if (pair.outcome.p) pair.adjustedP = std::min(1.0, *pair.outcome.p * comparisons);
    pair.auc = areaUnderCurve(ratings[pair.first], ratings[pair.second]);
  }
  return found;
}

/// The paper's styles in its order, then any others by name.
std::vector<std::string> distinct(const Grid& grid, std::string Condition::*part) {
  std::vector<std::string> names;
  for (const Condition& condition : grid.conditions) names.push_back(condition.*part);
  std::sort(names.begin(), names.end());
  names.erase(std::unique(names.begin(), names.end()), names.end());
  for (const char* known : {"interleaved", "linked", "packed", "linear"}) {
    const auto at = std::find(names.begin(), names.end(), known);
    if (at != names.end()) std::rotate(names.begin(), at, at + 1);
  }
  return names;
}

}  // namespace

Analysis analyze(const std::vector<Entry>& roster, const Grid& grid, bool keepIncomplete) {
  Runs runs;
  for (const Entry& entry : roster) {
    if (entry.status == Status::Complete || (keepIncomplete && entry.status == Status::Incomplete)) {
      runs.push_back(&entry.run);
    }
  }
  Analysis analysis{.styles = distinct(grid, &Condition::style)};
  for (const std::string& task : distinct(grid, &Condition::task)) {
    analysis.tasks.push_back(analyzeTask(runs, grid, task, analysis.styles));
  }
  analysis.confidence = analyzeRating(runs, analysis.styles, &Ratings::confidence);
  analysis.useAgain = analyzeRating(runs, analysis.styles, &Ratings::useAgain);
  return analysis;
}

}  // namespace linsets::study
