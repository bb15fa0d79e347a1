#pragma once

#include <cstdint>
#include <vector>

#include "model/deadline.hpp"
#include "order/candidates.hpp"

namespace linsets::order {

/// Held and Karp's bound, for paths. Each node gets a penalty of at least 0, which its edges lose from their
/// weight. An order is a forest with at most two edges at a node, so it weighs no more than the heaviest
/// forest plus twice the penalties. Subgradient steps lower that bound towards the linear relaxation's, at a
/// fraction of its cost. The bound is summed in integers, so it is exact.
class HeldKarp {
 public:
  /// The graph must be scannable.
  HeldKarp(const Graph& graph, const Deadline& deadline);

  /// Takes this many steps, whose length falls from `first` to `last` blocks. It ends early once the edges in
  /// play allow no more weight than `enough`.
  void descend(int steps, double first, double last, Weight enough, const Deadline& deadline);
  /// Looks at all the graph's edges, takes in those that the penalties now favour, and returns a bound on the
  /// weight of any order.
  Weight price(const Deadline& deadline);

  /// The edges in play, and for each a score: about its share of the recent forests, less what it lacks of
  /// a positive weight.
  const std::vector<Edge>& edges() const { return edges_; }
  std::vector<double> scores() const;
  /// In units of 1 / kPenaltyScale.
  const std::vector<Weight>& penalties() const { return penalties_; }

 private:
  struct Reduced {
    Weight weight;
    int edge;
  };

  Weight reduced(int edge) const {
    return weights_[edge] - penalties_[edges_[edge].a] - penalties_[edges_[edge].b];
  }
  Weight findForest();
  void sortPositive();
  std::vector<Indices> dropUnusedEdges();

  const Graph& graph_;
  std::vector<Weight> penalties_;
  std::vector<Edge> edges_;
  std::vector<Weight> weights_;  ///< Scaled like the penalties.
  std::vector<double> shares_;
  Indices forest_;
  std::vector<Reduced> positive_;
  std::vector<Reduced> spare_;
  Indices parent_;
};

}  // namespace linsets::order
