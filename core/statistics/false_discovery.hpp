#pragma once

#include <cstdint>
#include <vector>

namespace linsets::statistics {

/// Benjamini and Hochberg's q for each p, both as natural logarithms. Of the `tests`, those that `logP` lacks
/// have p = 1.
std::vector<double> logFalseDiscoveryRates(const std::vector<double>& logP, std::uint64_t tests);

}  // namespace linsets::statistics
