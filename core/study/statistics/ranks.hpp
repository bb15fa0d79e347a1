#pragma once

#include "study/statistics/outcome.hpp"

namespace linsets::study {

struct Ranks {
  Sample of;        ///< From 1, in the order of the values. Tied values share their mean rank.
  double ties = 0;  ///< The sum of t³ - t over each group of t equal values.
};

Ranks rank(const Sample& values);

}  // namespace linsets::study
