#pragma once

#include <cstdint>

#include "model/deadline.hpp"
#include "model/random.hpp"
#include "order/graph.hpp"

namespace linsets::tie_search {

struct Annealed {
  Indices order;
  int deepest = 0;  ///< The most ranges over one column.
};

/// Simulated annealing over the orders that have no more blocks than the graph's own, for shallow piles of
/// ranges. It stops early at a depth of `enough`. If time is short, it cools faster.
Annealed anneal(const order::Graph& graph, std::int64_t work, int enough, Random& random,
                const Deadline& deadline);

}  // namespace linsets::tie_search
