#pragma once

#include "pack/conflicts.hpp"

namespace linsets::pack {

/// How many ranges cover each column.
Indices rangeDepths(const std::vector<Range>& ranges, int columns);

/// How many ranges cover each column whichever arcs the sets choose.
Indices certainDepths(const Problem& problem);

/// The rows that the largest column and the bound on sets per row demand, in any column order.
int countingBound(const Problem& problem);

/// The counting bound, and the rows that the deepest pile of ranges demands in this order.
int depthBound(const Problem& problem);

/// The largest clique that a branch and bound finds within a fixed amount of work. It stops at `enough`.
Indices largeClique(const Conflicts& conflicts, int enough, const Deadline& deadline);

/// In every straight order, some column lies under at least this many ranges. `meetings` joins the sets that
/// meet. The least depth is its pathwidth plus one, and no minor has a minimum degree above that width.
int leastRangeDepth(Adjacency meetings, const Deadline& deadline);

}  // namespace linsets::pack
