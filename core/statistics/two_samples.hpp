#pragma once

#include <optional>
#include <vector>

#include "statistics/box.hpp"

/// Tests of whether two groups differ. Each is absent where the data does not allow it.
namespace linsets::statistics {

struct Difference {
  double effect = 0;
  double logP = 0;  ///< Two-sided, as a natural logarithm.
};

/// Mann and Whitney's U, by the normal approximation with corrections for ties and continuity. The effect is
/// the chance that a value of the first sample exceeds one of the second, a tie counting half.
std::optional<Difference> rankTest(const Sample& first, const Sample& second);

/// On the counts of each category. The smallest are pooled while a group expects fewer than five in one. Two
/// categories get Fisher's exact test, and more Pearson's chi-squared. The effect is Cramér's V.
std::optional<Difference> shareTest(const std::vector<double>& first, const std::vector<double>& second);

}  // namespace linsets::statistics
