#pragma once

#include <vector>

#include "model/deadline.hpp"
#include "order/graph.hpp"

namespace linsets::order {

/// For each node, the few neighbours worth placing beside it, best first.
struct Candidates {
  std::vector<Indices> of;
  /// Half the sum of each node's two heaviest edges, or a weaker bound on an order's weight.
  Weight bound = 0;

  /// Each pair once.
  std::vector<Edge> edges() const;
};

/// Whether all edges can be visited in about a second.
bool isScannable(const Graph& graph);

/// The nearest neighbours by distance. In a graph that is not scannable, they are the nearest among
/// those that stand close by in one of the node's sets.
Candidates nearestCandidates(const Graph& graph, const Deadline& deadline);

}  // namespace linsets::order
