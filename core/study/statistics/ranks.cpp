#include "study/statistics/ranks.hpp"

#include <algorithm>

namespace linsets::study {

Ranks rank(const Sample& values) {
  Sample sorted = values;
  std::sort(sorted.begin(), sorted.end());
  Ranks ranks;
  for (const double value : values) {
    const auto [first, end] = std::equal_range(sorted.begin(), sorted.end(), value);
    const auto equal = static_cast<double>(end - first);
    ranks.of.push_back(static_cast<double>(first - sorted.begin()) + (equal + 1) / 2);
    ranks.ties += equal * equal - 1;
  }
  return ranks;
}

}  // namespace linsets::study
