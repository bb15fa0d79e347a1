#pragma once

#include <optional>
#include <string>
#include <vector>

namespace linsets::study {

using Sample = std::vector<double>;

/// One sample per style. Where a test is paired, entry i of each belongs to the same participant.
using Samples = std::vector<Sample>;

/// What a test found. A value that the data does not define is absent, and `note` says why.
struct Outcome {
  std::string test;
  std::optional<double> statistic;
  std::optional<double> p;
  std::vector<double> degrees;  ///< Of freedom, where the distribution has them.
  std::string note;
};

}  // namespace linsets::study
