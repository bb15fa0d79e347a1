#include "study/statistics/effects.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "model/random.hpp"
#include "study/statistics/paired.hpp"
#include "study/statistics/ranks.hpp"
#include "study/statistics/spread.hpp"
#include "study/statistics/unpaired.hpp"

namespace linsets::study {
namespace {

double meanOf(const Sample& values) {
  return std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
}

Sample resampledMeans(const Sample& values, Random random) {
  Sample means(kResamples, 0);
  for (double& mean : means) {
    for (std::size_t draw = 0; draw < values.size(); ++draw) mean += values[random.below(values.size())];
    mean /= static_cast<double>(values.size());
  }
  return means;
}

Estimate estimate(double value, Sample resampled, Contrast contrast) {
  std::sort(resampled.begin(), resampled.end());
  const auto back = [&](double x) { return contrast == Contrast::Ratio ? std::exp(x) : x; };
  return {back(value), back(quantile(resampled, 0.025)), back(quantile(resampled, 0.975))};
}

/// Kerby's simple difference: the share of Wilcoxon's ranks that favour the second, less that of the first.
double pairedRankBiserial(const Sample& first, const Sample& second) {
  Sample distances;
  Sample signs;
  for (std::size_t i = 0; i < first.size(); ++i) {
    if (first[i] == second[i]) continue;
    distances.push_back(std::abs(second[i] - first[i]));
    signs.push_back(second[i] > first[i] ? 1 : -1);
  }
  if (signs.empty()) return 0;
  const Sample ranks = rank(distances).of;
  const auto n = static_cast<double>(ranks.size());
  return std::inner_product(ranks.begin(), ranks.end(), signs.begin(), 0.0) / (n * (n + 1) / 2);
}

std::optional<double> explainedShare(const Samples& styles, bool paired) {
  const auto statistic = paired ? friedman(styles).chiSquared.statistic : kruskalWallis(styles).statistic;
  if (!statistic) return std::nullopt;
  std::size_t values = 0;
  for (const Sample& style : styles) values += style.size();
  return *statistic / static_cast<double>(values - (paired ? styles[0].size() : 1));
}

}  // namespace

Effects effectsOf(const Samples& styles, bool paired, Contrast contrast, std::uint32_t seed) {
  if (std::any_of(styles.begin(), styles.end(), [](const Sample& style) { return style.size() < 2; }))
    return {};
  Effects effects{.explained = explainedShare(styles, paired)};
  Random seeds(seed);
  const Random shared(seeds.next());
  Sample means;
  Samples resampled;
  for (Sample values : styles) {
    if (contrast == Contrast::Ratio) {
      for (double& value : values) value = std::log(std::max(value, 1.0));
    }
    means.push_back(meanOf(values));
    // Equal generators draw the same participants in every style.
    resampled.push_back(resampledMeans(values, paired ? shared : Random(seeds.next())));
    effects.means.push_back(estimate(means.back(), resampled.back(), contrast));
  }
  for (std::size_t first = 0; first < styles.size(); ++first) {
    for (std::size_t second = first + 1; second < styles.size(); ++second) {
      Sample gaps = resampled[second];
      for (std::size_t i = 0; i < gaps.size(); ++i) gaps[i] -= resampled[first][i];
      effects.pairs.push_back({first, second, estimate(means[second] - means[first], gaps, contrast),
                               paired ? pairedRankBiserial(styles[first], styles[second])
                                      : 2 * areaUnderCurve(styles[second], styles[first]) - 1});
    }
  }
  return effects;
}

}  // namespace linsets::study
