#pragma once

#include "study/statistics/outcome.hpp"

/// Tests for separate groups, which the paper also uses on the ratings.
namespace linsets::study {

/// For values of 0 and 1: Pearson's test of equal shares, without continuity correction.
Outcome pearsonChiSquared(const Samples& groups);

/// Corrected for ties.
Outcome kruskalWallis(const Samples& groups);

/// Two-sided and asymptotic, corrected for ties and for continuity. The statistic is the first sample's U.
Outcome mannWhitney(const Sample& first, const Sample& second);

/// The chance that a value of the first sample exceeds one of the second, a tie counting half.
/// Neither may be empty.
double areaUnderCurve(const Sample& first, const Sample& second);

/// The statistic is ρ on mean ranks; p is two-sided, from Student's t.
Outcome spearman(const Sample& x, const Sample& y);

}  // namespace linsets::study
