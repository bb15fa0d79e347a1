#pragma once

#include <cstdint>
#include <vector>

#include "model/matrix.hpp"
#include "order/shift.hpp"

namespace linsets::tie_search {

/// What Profile does, for shifts on a line. Only the shifted columns' sets change their ranges, so a shift is
/// evaluated without a look at the sets of the columns that it passes.
class LineProfile {
 public:
  LineProfile(const Matrix& matrix, Indices order);

  const Indices& order() const { return order_; }
  int position(int column) const { return at_[column]; }
  int depth(int position) const { return depths_[position]; }
  /// The sum of a power of the depths.
  double cost() const { return cost_; }
  /// The most ranges over one column.
  int deepest() const;
  void setPower(int power);

  /// Makes the shift unless it adds more than `allowed` to the cost.
  bool tryShift(const order::Shift& shift, double allowed);
  /// The memberships and positions visited so far.
  std::int64_t work() const { return work_; }

 private:
  /// A set's first and last column.
  struct Ends {
    int first;
    int last;
  };
  /// A set of the shifted columns, with the steps at which they will first and last hold it.
  struct Touched {
    int set;
    int nearest;
    int furthest;
  };

  void findTouched(const order::Shift& shift, bool rightwards);
  void apply(const order::Shift& shift);
  void findEnds(int set);
  void updateDepths(int from, int until, int across);
  bool isConsistent() const;

  const Matrix& matrix_;
  Indices order_;
  Indices at_;
  std::vector<Ends> ends_;
  Indices opens_;   ///< By column: how many ranges begin there.
  Indices closes_;  ///< How many end there.
  Indices depths_;  ///< By position.
  std::vector<double> costOfDepth_;
  double cost_ = 0;
  std::int64_t work_ = 0;

  // Scratch space for one shift.
  std::vector<Touched> touched_;
  int touchedCount_ = 0;
  Indices slotOf_;  ///< By set: its place in `touched_`, if the entry there names it.
  Indices steps_;   ///< How the change in depth steps up or down along the shift. All 0 between calls.
  Indices rises_;
};

}  // namespace linsets::tie_search
