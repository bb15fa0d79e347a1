#pragma once

#include "order/local_search.hpp"

namespace linsets::order {

/// Improves the incumbent and lowers its bound, until the two meet or the deadline passes.
void branchAndCut(const Search& search, const Candidates& candidates);

}  // namespace linsets::order
