#include "statistics/false_discovery.hpp"

#include <algorithm>
#include <cmath>

#include "model/matrix.hpp"

namespace linsets::statistics {

std::vector<double> logFalseDiscoveryRates(const std::vector<double>& logP, std::uint64_t tests) {
  const Indices ascending = sortedIndices(logP);
  std::vector<double> logQ(logP.size());
  double least = 0;
  for (std::size_t rank = logP.size(); rank > 0; --rank) {
    const int test = ascending[rank - 1];
    least = std::min(least, logP[test] + std::log(static_cast<double>(tests) / static_cast<double>(rank)));
    logQ[test] = least;
  }
  return logQ;
}

}  // namespace linsets::statistics
