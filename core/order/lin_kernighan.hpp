#pragma once

#include <cstdint>
#include <deque>
#include <vector>

#include "model/deadline.hpp"
#include "model/random.hpp"
#include "order/candidates.hpp"
#include "order/tour.hpp"

namespace linsets::order {

/// Lin and Kernighan's variable-depth search with a 3-opt move as its step (as in Helsgaun's variant),
/// chained by local double-bridge kicks.
class LinKernighan {
 public:
  /// The graph needs at least four nodes.
  LinKernighan(const Graph& graph, const Candidates& candidates, const Indices& order);

  /// Improves until no chain of moves gains.
  void descend(const Deadline& deadline);
  /// Perturbs the tour and descends, and keeps the outcome unless it is worse.
  void kick(Random& random, const Deadline& deadline);

  Indices order() const;
  Weight weight() const { return weight_; }
  /// Roughly the number of moves evaluated so far.
  std::int64_t work() const { return work_ + tour_.moved() / 16; }

 private:
  struct Near {
    int node;
    Weight distance;
  };

  /// Takes out t1-t2, t3-t4 and t5-t6, and puts in t2-t3, t4-t5 and t6-t1. Without t5 it is a 2-opt move.
  struct Move {
    int t3 = -1;
    int t4 = -1;
    int t5 = -1;
    int t6 = -1;
    Weight gain = 0;  ///< Of the chain so far, before the closing edge to t1.
    bool improves = false;
  };

  /// The penalties of both ends, less the edge's weight. The shortest tour is the heaviest.
  Weight distance(int a, int b) const {
    return penalties_[a] + penalties_[b] - kPenaltyScale * graph_.weight(a, b);
  }
  bool improveFrom(int t1, int t2);
  Move bestMove(int t1, int t2, Weight gain);
  void apply(int t1, int t2, const Move& move);
  bool wasAdded(int a, int b) const;
  void wake(int node);

  const Graph& graph_;
  std::vector<Weight> penalties_;
  std::vector<std::vector<Near>> near_;
  Tour tour_;
  Weight weight_;
  std::deque<int> awake_;  ///< The nodes to search from again, since an edge at them has changed.
  std::vector<bool> isAwake_;
  std::vector<Edge> added_;
  std::int64_t work_ = 0;
};

}  // namespace linsets::order
