#pragma once

#include <optional>
#include <vector>

#include "statistics/background.hpp"

namespace linsets::statistics {

/// A column against chance: the elements in exactly its sets, and in none of the other sets shown.
struct Region {
  std::uint64_t size = 0;
  double logExpected = 0;
  /// Two-sided, and corrected for all intersections of the data. Absent where exact tests would be slow.
  std::optional<double> logQ;
};

/// One for each column of `shown`, which is the background's data after a filter.
std::vector<Region> regionsOf(const Background& background, const Incidence& shown);

}  // namespace linsets::statistics
