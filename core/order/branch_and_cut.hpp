#pragma once

#include "order/local_search.hpp"

namespace linsets::order {

/// Improves the incumbent and lowers its bound, until the two meet, the relaxation has done
/// `mostWork`, or the deadline passes.
void branchAndCut(const Search& search, const Candidates& candidates, std::int64_t mostWork);

}  // namespace linsets::order
