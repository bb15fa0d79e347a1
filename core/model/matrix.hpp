#pragma once

#include <span>
#include <vector>

#include "model/incidence.hpp"

namespace linsets {

using Indices = std::vector<int>;

/// The number of items in a container, as the solvers count.
template <class Items>
int countOf(const Items& items) {
  return static_cast<int>(items.size());
}

/// 0, 1, ..., count - 1.
Indices firstIndices(int count);

/// The indices of `keys`, smallest key first. Equal keys keep their order.
Indices sortedIndices(const std::vector<double>& keys);

/// Which sets hold which columns, both ways. The solvers renumber both all the time, so these are bare
/// indices. Every list is ascending, and no set is empty.
struct Matrix {
  Matrix() = default;
  /// Takes each column's sets, numbered below `sets`, and renumbers those that occur, in the same order.
  Matrix(std::vector<Indices> setsOfColumns, int sets);
  explicit Matrix(const Incidence& incidence);

  int columns() const { return countOf(setsOf); }
  int sets() const { return countOf(columnsOf); }

  /// The chosen columns, in the order given, with the sets that they hold.
  Matrix select(std::span<const int> chosen) const;
  /// The groups of columns that sets connect.
  std::vector<Indices> components() const;

  std::vector<Indices> setsOf;
  std::vector<Indices> columnsOf;
  Indices formerSet;  ///< Each set's number in what this matrix was made from.
};

}  // namespace linsets
