#pragma once

#include <cstddef>
#include <vector>

#include "read/shapes/plan.hpp"

/// Choosing the set column and the element column, for pairs and for lists in cells.
namespace linsets::read {

/// The leftmost data columns, less `taken`.
std::vector<std::size_t> candidates(const Grid& grid, std::size_t taken);

/// The first column with the highest score above 0, or kNoColumn.
template <class Score>
std::size_t bestColumn(const Grid& grid, std::size_t taken, Score score) {
  std::size_t best = kNoColumn;
  double bestScore = 0;
  for (const std::size_t column : candidates(grid, taken)) {
    const double found = score(column, grid.columns[column]);
    if (found > bestScore) {
      best = column;
      bestScore = found;
    }
  }
  return best;
}

/// The one set column that the user chose, or kNoColumn.
std::size_t chosenSetColumn(const Context& context);

/// Whether a value stands in both columns, as in two lists of the same kind of thing.
bool shareValues(const Grid& grid, std::size_t one, std::size_t other);

/// Says which column gave the sets, and how to swap the two.
void noteDirection(const Context& context, const Plan& plan);

}  // namespace linsets::read
