#pragma once

#include <optional>

#include "study/statistics/outcome.hpp"

namespace linsets::study {

/// What a box plot shows. Quartiles are interpolated linearly, and the whiskers end at the last values
/// within one and a half box heights.
struct Spread {
  double mean = 0;
  double low = 0;
  double lowerQuartile = 0;
  double median = 0;
  double upperQuartile = 0;
  double high = 0;
  Sample outliers;
};

/// Interpolates linearly. The values must be sorted, and not be none.
double quantile(const Sample& sorted, double share);

/// Absent for an empty sample.
std::optional<Spread> spreadOf(Sample values);

}  // namespace linsets::study
