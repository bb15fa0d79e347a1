#pragma once

#include <vector>

#include "model/matrix.hpp"

namespace linsets::order {

/// A part of the problem that can be ordered on its own.
struct Component {
  Matrix matrix;                 ///< Its `formerSet` refers to the whole matrix.
  std::vector<Indices> columns;  ///< What each of its columns stands for in the whole.
};

/// Drops the sets that are one block in any order, merges the columns that this makes equal, and splits what
/// is left into components. Optimal orders of those, side by side, are optimal for the whole.
/// Columns keep the relative order that they have in `start`.
std::vector<Component> reduce(const Matrix& matrix, const Indices& start);

/// The columns by their lists of sets, so that equal ones are neighbours.
Indices lexicographicOrder(const std::vector<Indices>& lists);

}  // namespace linsets::order
