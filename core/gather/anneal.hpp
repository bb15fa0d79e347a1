#pragma once

#include <cstdint>
#include <functional>

#include "gather/spread.hpp"
#include "model/deadline.hpp"
#include "model/random.hpp"
#include "order/candidates.hpp"

namespace linsets::gather {

/// What the annealings of one input share. Blocks are counted through the graph: an order has as many more
/// blocks than another as it has less weight.
struct Search {
  const order::Graph& graph;
  const order::Candidates& candidates;
  const Lengths& widths;
  order::Weight leastWeight;  ///< Of an order within the budget of blocks.
  order::Weight blocks;       ///< That budget. A move that loses more splits a set that is kept together.
  Random& random;
  const Deadline& deadline;
  std::function<void(const Indices&)> offer;  ///< Gets orders within the budget, as they are found.
};

/// Simulated annealing on blocks plus a multiple of the spread. The multiple adapts until the blocks meet
/// their budget. A start within the budget stays within it; another may never get there.
void anneal(const Search& search, Indices start, std::int64_t work);

}  // namespace linsets::gather
