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

/// The shortest range over a set's ascending positions. On a circle it leaves out the largest gap; of
/// equal gaps, the one across twelve o'clock, or else the first.
Range rangeOver(const Indices& positions, int columns, bool circular);

inline bool covers(Range range, int position) {
  return range.first <= range.last ? range.first <= position && position <= range.last
                                   : range.first <= position || position <= range.last;
}

inline bool overlap(Range a, Range b) { return covers(a, b.first) || covers(b, a.first); }

/// Calls `visit` with each column that the arc leaves out.
template <class Visit>
void forEachInGap(Range arc, int columns, Visit visit) {
  for (int at = (arc.last + 1) % columns; at != arc.first; at = (at + 1) % columns) visit(at);
}

/// A set on a circle whose largest gaps tie. Any of these arcs may be its range.
struct ArcChoice {
  int set;
  std::vector<Range> arcs;
};

struct Packing;

/// Sets over columns that stand in their final order.
struct Problem {
  Problem(const Matrix& matrix, const Indices& order, const Rules& rules);
  /// With the ranges that the packing chose, and no choice left.
  Problem(const Matrix& matrix, const Indices& order, const Rules& rules, const Packing& packing);

  int sets() const { return countOf(ranges); }
  /// How many sets a row may hold.
  int capacity() const { return rules.maxPerRow > 0 && rules.maxPerRow < sets() ? rules.maxPerRow : sets(); }
  /// How many ranges may cover a column within one row, or 0 for any number.
  int lanes() const { return rules.style == Style::Linked ? 1 : rules.style == Style::Interleaved ? 2 : 0; }

  Rules rules;
  Matrix matrix;
  std::vector<Range> ranges;
  std::vector<ArcChoice> choices;  ///< Only where ranges matter. `ranges` holds the first arc of each.
};

/// A row for each set, with rows numbered from 0 and none empty.
struct Packing {
  Indices rowOf;
  int rows = 0;
  int lowerBound = 0;         ///< For the problem's column order, and every choice of arcs.
  std::vector<Range> ranges;  ///< Those that the rows rely on. Empty if they are the problem's.

  bool proved() const { return rows <= lowerBound; }
  std::vector<Indices> setsInRows() const;
  /// Replaces the assignment if the other uses fewer rows. The other's row numbers may have gaps.
  void offer(const Indices& otherRows);
};

/// Gives the sets of one row lanes 0 and 1, so that overlapping ranges differ. False if that cannot be done:
/// three ranges cover one column, or an odd number of them form a chain round the circle.
bool assignLanes(const Problem& problem, const Indices& row, Indices& laneOf);

}  // namespace linsets::pack
