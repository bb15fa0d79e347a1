#pragma once

#include <cstdint>
#include <vector>

#include "statistics/work_limit.hpp"

namespace linsets::statistics {

/// The mean size of the intersection of sets of these sizes, each drawn uniformly from the background.
double expectedIntersection(const std::vector<std::uint64_t>& sizes, std::uint64_t background);

/// The natural logarithm of the exact chance that two or more such sets share `observed` elements or more.
/// No size exceeds the background, and `observed` exceeds no size.
double logChanceOfAtLeast(std::uint64_t observed, std::vector<std::uint64_t> sizes, std::uint64_t background,
                          WorkLimit& work);

}  // namespace linsets::statistics
