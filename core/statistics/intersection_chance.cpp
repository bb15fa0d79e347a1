// The distribution of Wang, Zhao and Zhang (2015): given that the first k sets share j elements, the number
// of those that the next set holds is hypergeometric. Every sum over it has log-concave terms, so it is taken
// outwards from its largest term, and ends where the terms no longer change a double.
#include "statistics/intersection_chance.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <unordered_map>

#include "statistics/hypergeometric.hpp"

namespace linsets::statistics {
namespace {

using Count = std::int64_t;
using Terms = std::function<double(Count)>;

constexpr double kNegligible = 1e-18;
/// What one hypergeometric probability costs, in terms of a sum.
constexpr std::uint64_t kStepsPerProbability = 25;

/// The place of the largest term from `first` to `last`, found in doubling steps from `guess`.
Count peakOf(Count first, Count last, Count guess, const Terms& ratio) {
  const auto rises = [&](Count at) { return at < last && ratio(at) > 1; };
  Count low = std::clamp(guess, first, last);
  Count high = low;
  for (Count step = 1; rises(high); step *= 2) {
    low = high + 1;
    high = std::min(last, high + step);
  }
  for (Count step = 1; low > first && !rises(low - 1); step *= 2) {
    high = low - 1;
    low = std::max(first, low - step);
  }
  while (low < high) {
    const Count middle = low + (high - low) / 2;
    if (rises(middle)) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low;
}

/// The size of the intersection of the first sets of a list.
class Intersection {
 public:
  Intersection(const std::vector<std::uint64_t>& sizes, Count background, WorkLimit& work)
      : background_(background), work_(work) {
    Count least = background;
    for (const std::uint64_t size : sizes) {
      least = std::max<Count>(0, least + static_cast<Count>(size) - background);
      stages_.push_back({static_cast<Count>(size), least});
    }
  }

  Count least() const { return stages_.back().least; }
  /// The sizes are ascending.
  Count most() const { return stages_.front().size; }

  /// The chance that all sets share from `first` to `last` elements.
  double logChanceWithin(Count first, Count last, Count peak) {
    const std::size_t all = stages_.size() - 1;
    return logSum(
        first, last, peak, [&](Count shared) { return logChance(all, shared); },
        [&](Count shared) { return nextRatio(all, shared); });
  }

 private:
  struct Stage {
    Count size;
    Count least;  ///< The fewest elements that this set and the earlier ones can share.
    Count lastPeak = 0;
    std::unordered_map<Count, double> logChances;
  };

  /// `ratio(i)` is term i + 1 divided by term i. `peak` is a guess, and becomes the largest term's place.
  double logSum(Count first, Count last, Count& peak, const Terms& logTerm, const Terms& ratio) {
    peak = peakOf(first, last, peak, ratio);
    double sum = 1;
    double term = 1;
    for (Count at = peak; at < last && term > kNegligible; ++at) sum += term *= ratio(at);
    term = 1;
    for (Count at = peak; at > first && term > kNegligible; --at) sum += term /= ratio(at - 1);
    return logTerm(peak) + std::log(sum);
  }

  /// The chance of `shared` + 1 elements in the sets up to `set`, divided by that of `shared`.
  double nextRatio(std::size_t set, Count shared) {
    work_.spend(1);
    if (set > 1) return std::exp(logChance(set, shared + 1) - logChance(set, shared));
    const Count first = stages_[0].size;
    const Count second = stages_[1].size;
    return product(first - shared, second - shared) /
           product(shared + 1, background_ - first - second + shared + 1);
  }

  /// The chance that the sets up to `set` share exactly `shared` elements.
  double logChance(std::size_t set, Count shared) {
    Stage& stage = stages_[set];
    const auto given = [&](Count before) {
      work_.spend(kStepsPerProbability);
      return logHypergeometric(shared, background_, before, stage.size);
    };
    if (set == 1) return given(most());
    if (const auto known = stage.logChances.find(shared); known != stage.logChances.end())
      return known->second;
    const Count outside = background_ - stage.size;
    return stage.logChances[shared] = logSum(
               std::max(shared, stages_[set - 1].least), std::min(most(), shared + outside), stage.lastPeak,
               [&](Count before) { return logChance(set - 1, before) + given(before); },
               [&](Count before) {
                 return nextRatio(set - 1, before) * product(before + 1, outside + shared - before) /
                        product(before + 1 - shared, background_ - before);
               });
  }

  static double product(Count a, Count b) { return static_cast<double>(a) * static_cast<double>(b); }

  Count background_;
  WorkLimit& work_;
  std::vector<Stage> stages_;
};

}  // namespace

double expectedIntersection(const std::vector<std::uint64_t>& sizes, std::uint64_t background) {
  auto expected = static_cast<double>(background);
  for (const std::uint64_t size : sizes) {
    expected = size == 0 ? 0 : expected * static_cast<double>(size) / static_cast<double>(background);
  }
  return expected;
}

double logChanceOfAtLeast(std::uint64_t observed, std::vector<std::uint64_t> sizes, std::uint64_t background,
                          WorkLimit& work) {
  std::sort(sizes.begin(), sizes.end());
  Intersection intersection(sizes, static_cast<Count>(background), work);
  const auto shared = static_cast<Count>(observed);
  if (shared <= intersection.least()) return 0;
  if (static_cast<double>(observed) > expectedIntersection(sizes, background)) {
    return std::min(0.0, intersection.logChanceWithin(shared, intersection.most(), shared));
  }
  // The other tail is the shorter sum, and keeps the digits of a logarithm near zero.
  return std::log1p(-std::exp(intersection.logChanceWithin(intersection.least(), shared - 1, shared - 1)));
}

}  // namespace linsets::statistics
