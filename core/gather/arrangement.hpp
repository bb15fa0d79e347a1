#pragma once

#include <cstdint>
#include <vector>

#include "gather/spread.hpp"
#include "order/shift.hpp"

namespace linsets::gather {

/// Two nodes that should stand close. It costs its weight times the distance between their middles.
struct Spring {
  int a;
  int b;
  double weight;
};

using order::Shift;

/// Nodes of given widths side by side, and the cost of their springs: a weighted linear arrangement.
/// It keeps the weight of the springs across each gap, so that a shift's change in cost takes time in
/// proportion to the shifted nodes' springs, however far they go.
class Arrangement {
 public:
  Arrangement(const Lengths& widths, Indices order);

  void setSprings(const std::vector<Spring>& springs);

  int size() const { return countOf(order_); }
  const Indices& order() const { return order_; }
  int position(int node) const { return at_[node]; }
  double cost() const { return cost_; }
  /// A node on one of this node's springs, or itself if it has none. `dice` is any number from 0 to 1.
  int partner(int node, double dice) const;

  double costChange(const Shift& shift);
  /// `change` is what costChange() gave.
  void apply(const Shift& shift, double change);
  /// The springs and nodes visited so far.
  std::int64_t work() const { return work_; }

 private:
  struct End {
    int node;
    float weight;
  };

  void updatePositions(int from, int to);
  double recount() const;

  const Lengths& widths_;
  Indices order_;
  Indices at_;
  Indices firstEnd_;  ///< Where each node's springs begin in `ends_`.
  std::vector<End> ends_;
  Lengths middle_;  ///< By node.
  Lengths pull_;    ///< By node: the weight of its springs to the right, less those to the left.
  Lengths start_;   ///< By position, and one more for the end.
  Lengths across_;  ///< The weight of the springs across the gap before each position.
  double cost_ = 0;
  std::int64_t work_ = 0;
};

}  // namespace linsets::gather
