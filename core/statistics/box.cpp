#include "statistics/box.hpp"

#include <algorithm>
#include <cmath>

#include "model/matrix.hpp"

namespace linsets::statistics {
namespace {

/// The value at a place from 0, were each value written as often as it occurs.
double valueAt(const Sample& sorted, double place) {
  for (const auto& [value, weight] : sorted) {
    if (place < weight) return value;
    place -= weight;
  }
  return sorted.back().value;
}

double quantile(const Sample& sorted, double count, double share) {
  const double place = share * (count - 1);
  const double below = valueAt(sorted, std::floor(place));
  return below + (place - std::floor(place)) * (valueAt(sorted, std::ceil(place)) - below);
}

}  // namespace

Sample tallied(const Sample& sample) {
  std::vector<double> values;
  values.reserve(sample.size());
  for (const Observation& observation : sample) values.push_back(observation.value);
  Sample tally;
  for (const int at : sortedIndices(values)) {
    if (!tally.empty() && tally.back().value == values[at]) {
      tally.back().weight += sample[at].weight;
    } else if (sample[at].weight > 0) {
      tally.push_back(sample[at]);
    }
  }
  return tally;
}

std::optional<Box> boxOf(const Sample& sample) {
  const Sample sorted = tallied(sample);
  if (sorted.empty()) return std::nullopt;
  Box box;
  for (const Observation& observation : sorted) box.count += observation.weight;
  box.low = box.lowerQuartile = quantile(sorted, box.count, 0.25);
  box.median = quantile(sorted, box.count, 0.5);
  box.high = box.upperQuartile = quantile(sorted, box.count, 0.75);
  const double reach = 1.5 * (box.upperQuartile - box.lowerQuartile);
  for (const auto& [value, weight] : sorted) {
    box.mean += value * (weight / box.count);
    if (value < box.lowerQuartile - reach || value > box.upperQuartile + reach) {
      box.outliers.push_back(value);
    } else {
      box.low = std::min(box.low, value);
      box.high = std::max(box.high, value);
    }
  }
  return box;
}

}  // namespace linsets::statistics
