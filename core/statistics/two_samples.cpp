#include "statistics/two_samples.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "statistics/hypergeometric.hpp"
#include "statistics/intersection_chance.hpp"

namespace linsets::statistics {
namespace {

constexpr double kRootPi = 1.772453850905516027;

double logAdd(double a, double b) { return std::max(a, b) + std::log1p(std::exp(-std::abs(a - b))); }

/// By the asymptotic series where erfc itself would underflow.
double logErfc(double x) {
  if (x < 25) return std::log(std::erfc(x));
  const double u = 1 / (2 * x * x);
  return -x * x - std::log(x * kRootPi) + std::log1p(-u * (1 - 3 * u * (1 - 5 * u * (1 - 7 * u))));
}

/// For whole degrees of freedom the tail is a finite sum, with a term for every two degrees.
double logChiSquaredTail(double statistic, std::size_t degrees) {
  const double half = statistic / 2;
  if (half <= 0) return 0;
  const bool odd = degrees % 2 == 1;
  double logTerm = odd ? -half - std::log(std::sqrt(half) * kRootPi) : -half;
  double logTail = odd ? logErfc(std::sqrt(half)) : -half;
  for (std::size_t done = odd ? 1 : 2; done < degrees; done += 2) {
    logTerm += std::log(statistic / static_cast<double>(done));
    logTail = logAdd(logTail, logTerm);
  }
  return std::min(0.0, logTail);
}

using Counts = std::array<double, 2>;

/// The chance of a table that is no likelier than this one.
double logFisher(const Counts& row, const Counts& totals) {
  const auto all = static_cast<std::int64_t>(totals[0] + totals[1]);
  const auto marked = static_cast<std::int64_t>(row[0] + row[1]);
  const auto drawn = static_cast<std::int64_t>(totals[0]);
  const double limit = logHypergeometric(static_cast<std::int64_t>(row[0]), all, marked, drawn) + 1e-7;
  WorkLimit work;
  // The lower tail of one group is the upper tail of the other.
  const auto logUpperTail = [&](std::int64_t size) {
    const std::int64_t most = std::min(marked, size);
    auto low = static_cast<std::int64_t>(static_cast<double>(size + 1) * static_cast<double>(marked + 1) /
                                         static_cast<double>(all + 2));
    std::int64_t high = most + 1;
    while (low < high) {
      const std::int64_t middle = low + (high - low) / 2;
      if (logHypergeometric(middle, all, marked, size) > limit) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    if (low > most) return -HUGE_VAL;
    return logChanceOfAtLeast(low, {static_cast<std::uint64_t>(marked), static_cast<std::uint64_t>(size)},
                              all, work);
  };
  return std::min(0.0, logAdd(logUpperTail(drawn), logUpperTail(all - drawn)));
}

}  // namespace

std::optional<Difference> rankTest(const Sample& first, const Sample& second) {
  Sample both = first;
  both.insert(both.end(), second.begin(), second.end());
  both = tallied(both);
  const Sample own = tallied(first);
  double count = 0;
  double firstCount = 0;
  double wins = 0;
  double ties = 0;
  auto next = own.begin();
  for (const auto& [value, weight] : both) {
    const double ownWeight = next != own.end() && next->value == value ? (next++)->weight : 0;
    wins += ownWeight * (count - firstCount + (weight - ownWeight) / 2);
    ties += weight * (weight * weight - 1);
    count += weight;
    firstCount += ownWeight;
  }
  const double pairs = firstCount * (count - firstCount);
  if (pairs == 0 || both.size() < 2) return std::nullopt;
  const double variance = pairs / 12 * (count + 1 - ties / (count * (count - 1)));
  return Difference{wins / pairs,
                    logErfc(std::max(0.0, std::abs(wins - pairs / 2) - 0.5) / std::sqrt(2 * variance))};
}

std::optional<Difference> shareTest(const std::vector<double>& first, const std::vector<double>& second) {
  std::vector<Counts> rows;
  Counts totals{};
  for (std::size_t category = 0; category < first.size(); ++category) {
    if (first[category] + second[category] > 0) rows.push_back({first[category], second[category]});
    totals = {totals[0] + first[category], totals[1] + second[category]};
  }
  if (totals[0] == 0 || totals[1] == 0) return std::nullopt;
  const double all = totals[0] + totals[1];
  const auto isRare = [&](const Counts& row) {
    return (row[0] + row[1]) * std::min(totals[0], totals[1]) < 5 * all;
  };
  // The two smallest are pooled until none is rare, or until an exact test can take over.
  const auto takeSmallest = [&] {
    const auto smallest = std::min_element(
        rows.begin(), rows.end(), [](const Counts& a, const Counts& b) { return a[0] + a[1] < b[0] + b[1]; });
    const Counts row = *smallest;
    rows.erase(smallest);
    return row;
  };
  while (rows.size() > 2 && std::any_of(rows.begin(), rows.end(), isRare)) {
    const Counts a = takeSmallest();
    const Counts b = takeSmallest();
    rows.push_back({a[0] + b[0], a[1] + b[1]});
  }
  if (rows.size() < 2) return std::nullopt;
  double statistic = 0;
  for (const Counts& row : rows) {
    for (const int group : {0, 1}) {
      const double expected = (row[0] + row[1]) * totals[group] / all;
      statistic += (row[group] - expected) * (row[group] - expected) / expected;
    }
  }
  return Difference{std::sqrt(statistic / all), rows.size() == 2
                                                    ? logFisher(rows[0], totals)
                                                    : logChiSquaredTail(statistic, rows.size() - 1)};
}

}  // namespace linsets::statistics
