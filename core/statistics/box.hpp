#pragma once

#include <optional>
#include <vector>

namespace linsets::statistics {

/// A value that occurs `weight` times.
struct Observation {
  double value = 0;
  double weight = 1;
};

using Sample = std::vector<Observation>;

/// Ascending, with each value once and none of weight 0.
Sample tallied(const Sample& sample);

/// What a box plot shows. Quartiles are interpolated linearly, and the whiskers end at the last values within
/// one and a half box heights.
struct Box {
  double count = 0;
  double mean = 0;
  double low = 0;
  double lowerQuartile = 0;
  double median = 0;
  double upperQuartile = 0;
  double high = 0;
  std::vector<double> outliers;  ///< Ascending, each value once.
};

/// Absent for an empty sample.
std::optional<Box> boxOf(const Sample& sample);

}  // namespace linsets::statistics
