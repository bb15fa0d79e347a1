#pragma once

#include <cstdint>
#include <functional>

#include "model/deadline.hpp"
#include "model/random.hpp"
#include "order/candidates.hpp"

namespace linsets::order {

/// What the searches on one graph share.
struct Search {
  const Graph& graph;
  Incumbent& best;
  Random& random;
  const Deadline& deadline;
  const std::function<void()>& onBetter;  ///< Called when the best order or its bound has improved.
};

/// Descends from `start`, then kicks until `patience` kicks in a row have gained nothing, the work is
/// spent, or the bound is met. The outcome is offered to the incumbent.
void improve(const Search& search, const Candidates& candidates, const Indices& start, int patience,
             std::int64_t mostWork);

}  // namespace linsets::order
