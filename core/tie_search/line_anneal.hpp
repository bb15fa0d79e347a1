#pragma once

#include "tie_search/anneal.hpp"

namespace linsets::tie_search {

/// As anneal(), for a line. It starts from barycentres, and moves by shifts alone, which are several times
/// cheaper to evaluate.
/// Every column must be in a set.
Annealed annealLine(const order::Graph& graph, std::int64_t work, int enough, Random& random,
                    const Deadline& deadline);

}  // namespace linsets::tie_search
