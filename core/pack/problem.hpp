#pragma once

#include <vector>

#include "model/layout.hpp"
#include "model/matrix.hpp"

namespace linsets::pack {

/// Which sets may share a row.
struct Rules {
  Style style = Style::Packed;
  int maxPerRow = 0;  ///< 0 for no bound.
  bool circular = false;
};

/// The shortest range over a set's ascending positions. On a circle it leaves out the largest gap.
Range rangeOver(const Indices& positions, int columns, bool circular);

inline bool covers(Range range, int position) {
  return range.first <= range.last ? range.first <= position && position <= range.last
                                   : range.first <= position || position <= range.last;
}

inline bool overlap(Range a, Range b) { return covers(a, b.first) || covers(b, a.first); }

/// Sets over columns that stand in their final order.
struct Problem {
  Problem(const Matrix& matrix, const Indices& order, const Rules& rules);

  int sets() const { return countOf(ranges); }
  /// How many sets a row may hold.
  int capacity() const { return rules.maxPerRow > 0 && rules.maxPerRow < sets() ? rules.maxPerRow : sets(); }
  /// How many ranges may cover a column within one row, or 0 for any number.
  int lanes() const { return rules.style == Style::Linked ? 1 : rules.style == Style::Interleaved ? 2 : 0; }

  Rules rules;
  Matrix matrix;
  std::vector<Range> ranges;
};

/// A row for each set, with rows numbered from 0 and none empty.
struct Packing {
  Indices rowOf;
  int rows = 0;
  int lowerBound = 0;  ///< For the problem's column order.

  bool proved() const { return rows <= lowerBound; }
  std::vector<Indices> setsInRows() const;
  /// Takes the other assignment if it uses fewer rows. Its numbers may have gaps.
  void offer(const Indices& otherRows);
};

/// Gives the sets of one row lanes 0 and 1, so that overlapping ranges differ. False if that cannot be done:
/// three ranges cover one column, or an odd number of them form a chain round the circle.
bool assignLanes(const Problem& problem, const Indices& row, Indices& laneOf);

}  // namespace linsets::pack
