#include "study/analysis/analysis.hpp"

#include <algorithm>

#include "study/statistics/normality.hpp"
#include "study/statistics/unpaired.hpp"

namespace linsets::study {
namespace {

using Runs = std::vector<const Run*>;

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

Measure measure(const Samples& styles, const Tests& tests, bool between) {
  Measure found{.overall = tests.overall(styles)};
  for (const Sample& style : styles) {
    found.participants =
        between ? found.participants + style.size() : std::max(found.participants, style.size());
    found.spreads.push_back(spreadOf(style));
  }
  if (found.overall.p.value_or(1) >= kAlpha) return found;
  for (std::size_t first = 0; first < styles.size(); ++first) {
    for (std::size_t second = first + 1; second < styles.size(); ++second) {
      found.pairs.push_back({first, second, tests.pair(styles[first], styles[second])});
    }
  }
  return found;
}

void divide(Estimate& estimate, double divisor) {
  estimate = {estimate.value / divisor, estimate.low / divisor, estimate.high / divisor};
}

TaskAnalysis analyzeTask(const Runs& runs, const Grid& grid, const std::string& task,
                         const std::vector<std::string>& allStyles, std::uint32_t seed) {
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
    for (std::size_t style = 0; style < cells.size(); ++style) {
      const Tally& cell = cells[style];
      if (grid.between ? cell.trials < grid.repetitions : !answered) continue;
      right[style].push_back(cell.right);
      if (grid.between ? cell.timed > 0 : timed) times[style].push_back(cell.ms / cell.timed);
    }
  }

  // The tests run on counts: differences of shares such as thirds would not tie where they should.
  found.accuracy = measure(right, accuracyTests(grid), grid.between);
  Effects& shares = found.accuracy.effects = effectsOf(right, !grid.between, Contrast::Difference, seed);
  for (Estimate& mean : shares.means) divide(mean, grid.repetitions);
  for (Effect& pair : shares.pairs) divide(pair.size, grid.repetitions);
  for (std::size_t style = 0; style < right.size(); ++style) {
    for (double& count : right[style]) count /= grid.repetitions;
    found.accuracy.spreads[style] = spreadOf(right[style]);
    found.normality.push_back(shapiroWilk(times[style]));
  }
  if (!grid.between) found.friedman = friedman(times);
  found.time = measure(times, timeTests(grid), grid.between);
  found.time.effects = effectsOf(times, !grid.between, Contrast::Ratio, seed);
  return found;
}

const double* ratingOf(const Run& run, const std::string& style, const std::string& scale) {
  const auto rated = run.ratings.find(style);
  return rated != run.ratings.end() && rated->second.count(scale) > 0 ? &rated->second.at(scale) : nullptr;
}

RatingAnalysis analyzeRating(const Runs& runs, const Grid& grid, const std::vector<std::string>& styles,
                             const std::string& scale, std::uint32_t seed) {
  RatingAnalysis found;
  Samples ratings;
  Samples paired;
  for (const std::string& style : styles) {
    Sample& given = ratings.emplace_back();
    Sample& givenIfAll = paired.emplace_back();
    auto& counts = found.counts.emplace_back(grid.scales.at(scale), 0);
    Sample right;
    Sample givenIfTimed;
    Sample times;
    for (const Run* run : runs) {
      const double* rating = ratingOf(*run, style, scale);
      if (!rating) continue;
      const Tally sum = tally(*run, nullptr, style);
      given.push_back(*rating);
      const auto isRated = [&](const std::string& other) { return ratingOf(*run, other, scale) != nullptr; };
      if (std::all_of(styles.begin(), styles.end(), isRated)) givenIfAll.push_back(*rating);
      ++counts.at(static_cast<std::size_t>(*rating) - 1);
      right.push_back(sum.right);
      if (sum.timed < sum.trials) continue;
      givenIfTimed.push_back(*rating);
      times.push_back(sum.ms);
    }
    found.withAccuracy.push_back(spearman(given, right));
    found.withTime.push_back(spearman(givenIfTimed, times));
  }
  found.measure = measure(ratings, {kruskalWallis, mannWhitney}, grid.between);
  found.measure.effects =
      effectsOf(grid.between ? ratings : paired, !grid.between, Contrast::Difference, seed);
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

bool counts(const Entry& entry, const AnalysisOptions& options) {
  return (entry.status == Status::Complete ||
          (options.keepIncomplete && entry.status == Status::Incomplete)) &&
         (entry.excluded.empty() || options.keepExcluded);
}

Analysis analyze(const std::vector<Entry>& roster, const Grid& grid, const AnalysisOptions& options) {
  Runs runs;
  for (const Entry& entry : roster) {
    if (counts(entry, options)) runs.push_back(&entry.run);
  }
  Analysis analysis{.styles = distinct(grid, &Condition::style)};
  for (const std::string& task : distinct(grid, &Condition::task)) {
    analysis.tasks.push_back(analyzeTask(runs, grid, task, analysis.styles, options.seed));
  }
  for (const auto& [scale, points] : grid.scales) {
    analysis.ratings[scale] = analyzeRating(runs, grid, analysis.styles, scale, options.seed);
  }
  return analysis;
}

}  // namespace linsets::study
