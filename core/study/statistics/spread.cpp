#include "study/statistics/spread.hpp"

#include <algorithm>
#include <numeric>

namespace linsets::study {

double quantile(const Sample& sorted, double share) {
  const double place = share * static_cast<double>(sorted.size() - 1);
  const auto below = static_cast<std::size_t>(place);
  const double next = sorted[std::min(below + 1, sorted.size() - 1)];
  return sorted[below] + (place - static_cast<double>(below)) * (next - sorted[below]);
}

std::optional<Spread> spreadOf(Sample values) {
  if (values.empty()) return std::nullopt;
  std::sort(values.begin(), values.end());
  Spread spread{
      .mean = std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size()),
      .lowerQuartile = quantile(values, 0.25),
      .median = quantile(values, 0.5),
      .upperQuartile = quantile(values, 0.75)};
  const double reach = 1.5 * (spread.upperQuartile - spread.lowerQuartile);
  spread.low = spread.lowerQuartile;
  spread.high = spread.upperQuartile;
  for (const double value : values) {
    if (value < spread.lowerQuartile - reach || value > spread.upperQuartile + reach) {
      spread.outliers.push_back(value);
    } else {
      spread.low = std::min(spread.low, value);
      spread.high = std::max(spread.high, value);
    }
  }
  return spread;
}

}  // namespace linsets::study
