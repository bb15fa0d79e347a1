#pragma once

#include "order/local_search.hpp"

namespace linsets::order {

/// Lowers the bound by Held-Karp penalties, and searches among the edges that they favour. That alone proves
/// most orders. Returns those edges, for the linear relaxation to start from. The graph must be scannable.
/// While a wide gap remains, it goes on for up to `mostLongDescents` more rounds.
Candidates searchWithPenalties(const Search& search, int mostLongDescents);

/// A short run of the same. It proves nearly all sparse graphs of up to a few hundred nodes, sooner than the
/// relaxation does, and spares a new process the compilation of GLPK.
void searchBrieflyWithPenalties(const Search& search);

}  // namespace linsets::order
