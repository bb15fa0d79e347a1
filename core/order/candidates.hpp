#pragma once

#include <vector>

#include "model/deadline.hpp"
#include "order/graph.hpp"

namespace linsets::order {

/// A node's penalty counts in these parts of a unit of weight.
constexpr Weight kPenaltyScale = 1 << 14;

/// For each node, the few neighbours worth placing beside it, best first.
struct Candidates {
  std::vector<Indices> of;
  /// Half the sum of each node's two heaviest edges, or a weaker bound on an order's weight.
  Weight bound = 0;
  /// Taken off the weight of each node's edges. That changes no tour's rank, but lets the local search tell
  /// promising moves from others. If empty, a node's penalty is half the weight of its sets.
  std::vector<Weight> penalties;

  /// Each pair once.
  std::vector<Edge> edges() const;
};

/// For each node, its `count` edges with the highest scores.
Candidates favouredCandidates(int nodes, const std::vector<Edge>& edges, const std::vector<double>& scores,
                              int count);

/// Whether all edges can be visited in about a second.
bool isScannable(const Graph& graph);

/// Whether Held-Karp penalties, combs and long guided searches pay. On other graphs the plain relaxation is
/// quicker.
bool isLargeAndDense(const Graph& graph);

/// The nearest neighbours by distance. In a graph that is not scannable, they are the nearest among
/// those that stand close by in one of the node's sets.
Candidates nearestCandidates(const Graph& graph, const Deadline& deadline);

}  // namespace linsets::order
