#pragma once

#include <span>
#include <vector>

#include "model/layout.hpp"
#include "model/matrix.hpp"

namespace linsets::tie_search {

/// A column order with the number of ranges over each position, which is its depth. The cost is the sum of
/// a power of the depths: unlike their maximum, it tells apart orders that need the same rows.
class Profile {
 public:
  /// Starts from the columns as the matrix numbers them.
  Profile(const Matrix& matrix, bool circular);

  const Indices& order() const { return order_; }
  int position(int column) const { return at_[column]; }
  int depth(int position) const { return depths_[position]; }
  double cost() const { return cost_; }
  int deepest() const { return deepest_; }

  /// The power starts at 1.
  void setPower(int power);

  /// The change in cost if the columns from `start` on stood in the order of `stretch`.
  /// On a line it takes time in proportion to the stretch's memberships.
  double weigh(int start, std::span<const int> stretch);
  /// Work done by the last cost evaluation, in steps of about one membership.
  int work() const { return work_; }
  /// Makes the change that was last evaluated.
  void apply(int start, std::span<const int> stretch);

 private:
  void findStraightRanges(int start, std::span<const int> stretch);
  void findArcs(int start, std::span<const int> stretch);
  void cover(Range range, int times);
  bool isConsistent() const;

  const Matrix& matrix_;
  bool circular_;
  Indices order_;
  Indices at_;
  std::vector<Range> ranges_;
  Indices depths_;
  Indices columnsAtDepth_;
  std::vector<double> costOfDepth_;
  double cost_ = 0;
  int deepest_ = 0;

  // The change that was last evaluated.
  Indices touched_;
  int touchedCount_ = 0;
  std::vector<Range> newRanges_;
  std::vector<unsigned> seenIn_;
  unsigned weighing_ = 0;
  Indices steps_;  ///< How the change in depth steps up or down at each position. All 0 between calls.
  Indices newDepths_;
  Range changed_;
  double change_ = 0;
  int work_ = 0;
  Indices positions_;
};

}  // namespace linsets::tie_search
