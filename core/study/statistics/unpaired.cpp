#include "study/statistics/unpaired.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "study/statistics/distributions.hpp"
#include "study/statistics/ranks.hpp"

namespace linsets::study {
namespace {

constexpr const char* kAllEqual = "all values are equal";

struct Pooled {
  Sample rankSums;  ///< Of each group, ranked among all.
  double count = 0;
  double untied = 0;  ///< The share of the ranks' variance that ties leave.
};

Pooled pool(const Samples& groups) {
  Sample all;
  for (const Sample& group : groups) all.insert(all.end(), group.begin(), group.end());
  const Ranks ranks = rank(all);
  Pooled pooled{.count = static_cast<double>(all.size())};
  pooled.untied = 1 - ranks.ties / (pooled.count * (pooled.count * pooled.count - 1));
  std::size_t at = 0;
  for (const Sample& group : groups) {
    double& sum = pooled.rankSums.emplace_back(0);
    for (const std::size_t end = at + group.size(); at < end; ++at) sum += ranks.of[at];
  }
  return pooled;
}

double firstU(const Pooled& pooled, double firstCount) {
  return pooled.rankSums[0] - firstCount * (firstCount + 1) / 2;
}

bool lacksValues(const Samples& groups) {
  return groups.size() < 2 ||
         std::any_of(groups.begin(), groups.end(), [](const Sample& group) { return group.empty(); });
}

}  // namespace

Outcome pearsonChiSquared(const Samples& groups) {
  const char* test = "Pearson's chi-squared";
  if (lacksValues(groups)) return {.test = test, .note = "it takes values for two styles or more"};
  Sample ones;
  double count = 0;
  for (const Sample& group : groups) {
    ones.push_back(std::accumulate(group.begin(), group.end(), 0.0));
    count += static_cast<double>(group.size());
  }
  const double share = std::accumulate(ones.begin(), ones.end(), 0.0) / count;
  if (share == 0 || share == 1) return {.test = test, .note = kAllEqual};
  double statistic = 0;
  for (std::size_t i = 0; i < groups.size(); ++i) {
    const double expected = share * static_cast<double>(groups[i].size());
    statistic += (ones[i] - expected) * (ones[i] - expected) / (expected * (1 - share));
  }
  const auto degrees = static_cast<double>(groups.size() - 1);
  return {test, statistic, chiSquaredTail(statistic, degrees), {degrees}};
}

Outcome kruskalWallis(const Samples& groups) {
  const char* test = "Kruskal-Wallis";
  if (lacksValues(groups)) return {.test = test, .note = "it takes values for two styles or more"};
  const Pooled pooled = pool(groups);
  if (pooled.untied == 0) return {.test = test, .note = kAllEqual};
  double between = 0;
  for (std::size_t i = 0; i < groups.size(); ++i) {
    const auto size = static_cast<double>(groups[i].size());
    const double offset = pooled.rankSums[i] - size * (pooled.count + 1) / 2;
    between += offset * offset / size;
  }
  const double h = 12 * between / (pooled.count * (pooled.count + 1)) / pooled.untied;
  const auto degrees = static_cast<double>(groups.size() - 1);
  return {test, h, chiSquaredTail(h, degrees), {degrees}};
}

Outcome mannWhitney(const Sample& first, const Sample& second) {
  const char* test = "Mann-Whitney U";
  if (lacksValues({first, second})) return {.test = test, .note = "it takes values for both styles"};
  const Pooled pooled = pool({first, second});
  if (pooled.untied == 0) return {.test = test, .note = kAllEqual};
  const double pairs = static_cast<double>(first.size()) * static_cast<double>(second.size());
  const double u = firstU(pooled, static_cast<double>(first.size()));
  const double deviation = std::sqrt(pairs * (pooled.count + 1) * pooled.untied / 12);
  return {test, u, std::min(1.0, 2 * normalTail((std::abs(u - pairs / 2) - 0.5) / deviation))};
}

double areaUnderCurve(const Sample& first, const Sample& second) {
  const auto count = static_cast<double>(first.size());
  return firstU(pool({first, second}), count) / (count * static_cast<double>(second.size()));
}

Outcome spearman(const Sample& x, const Sample& y) {
  const char* test = "Spearman";
  if (x.size() < 3) return {.test = test, .note = "it takes three participants"};
  const Sample xRanks = rank(x).of;
  const Sample yRanks = rank(y).of;
  const auto n = static_cast<double>(x.size());
  double xx = 0;
  double yy = 0;
  double xy = 0;
  for (std::size_t i = 0; i < x.size(); ++i) {
    const double dx = xRanks[i] - (n + 1) / 2;
    const double dy = yRanks[i] - (n + 1) / 2;
    xx += dx * dx;
    yy += dy * dy;
    xy += dx * dy;
  }
  if (xx == 0 || yy == 0) return {.test = test, .note = "one of the two measures does not vary"};
  const double unexplained = xx * yy - xy * xy;
  // The square of Student's t follows Fisher's F with one degree of freedom above.
  const double p = unexplained > 0 ? fisherTail((n - 2) * xy * xy / unexplained, 1, n - 2) : 0;
  return {test, xy / std::sqrt(xx * yy), p, {n - 2}};
}

}  // namespace linsets::study
