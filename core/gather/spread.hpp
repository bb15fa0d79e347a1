#pragma once

#include <vector>

#include "model/matrix.hpp"

/// The `gathered` column order, which spends a few blocks to bring each set and its relatives together.
namespace linsets::gather {

/// A number for each column, or for each position.
using Lengths = std::vector<double>;

/// Each column's share of the elements that are in some set. The shares add up to 1, unless all are 0.
Lengths widthsOf(const Incidence& incidence);

/// The columns side by side from 0 to 1, or round a circle of that length.
class Axis {
 public:
  Axis(const Lengths& widths, const Indices& order, bool circular);

  struct Centre {
    int position = 0;     ///< The weighted median: the position from which the elements are least far.
    double distance = 0;  ///< From there to each position, times its width, summed.
    double width = 0;     ///< Of all the positions.
    double mean = 0;      ///< Their weighted mean on the axis, which tells apart sets with one median.
  };
  /// Of some ascending positions, at least one.
  Centre centreOf(const Indices& positions) const;

 private:
  Lengths widths_;
  Lengths middles_;
  bool circular_;
};

/// The positions of each set's columns in this order, ascending.
std::vector<Indices> positionsOfSets(const Matrix& matrix, const Indices& order);

/// The mean, over all memberships, of the distance from the element to its set's centre.
double spreadOf(const Matrix& matrix, const Lengths& widths, const Indices& order, bool circular);

}  // namespace linsets::gather
