#pragma once

#include "study/statistics/outcome.hpp"

/// Tests for measures that each participant gave in every style.
namespace linsets::study {

/// For values of 0 and 1.
Outcome cochranQ(const Samples& styles);

/// For values of 0 and 1: asymptotic, without continuity correction.
Outcome mcNemar(const Sample& first, const Sample& second);

struct Friedman {
  Outcome f;           ///< Iman and Davenport's F, on k - 1 and (k - 1)(n - 1) degrees of freedom.
  Outcome kendallF;    ///< The same F on Kendall and Babington Smith's k - 1 - 2/n and n - 1 times that.
  Outcome chiSquared;  ///< The statistic that F is made from, corrected for ties.
};

Friedman friedman(const Samples& styles);

/// Two-sided; the statistic is the smaller rank sum. Exact for up to 50 pairs without ties or zeros.
/// Otherwise zeros are dropped and the normal approximation is corrected for ties, but not for continuity.
Outcome wilcoxon(const Sample& first, const Sample& second);

}  // namespace linsets::study
