#pragma once

#include <cstdint>
#include <vector>

#include "scene/frame.hpp"
#include "scene/subject.hpp"

namespace linsets::scene {

/// Where the columns lie along the frame.
struct Columns {
  std::vector<double> edges;        ///< One more than there are columns, from 0 to the frame's length.
  double minimum = 0;               ///< The width that compression raised small columns to.
  std::uint64_t largestRaised = 0;  ///< The size of the largest such column, or 0 for none.
  bool widened = false;             ///< Some columns are wider than their size, to hold labels.

  double width(std::size_t column) const { return edges[column + 1] - edges[column]; }
  /// A range that crosses twelve o'clock ends beyond the frame's length.
  Span span(Range range) const {
    return {edges[range.first], edges[range.last + 1] + (range.last < range.first ? edges.back() : 0)};
  }
  Range widest(const std::vector<Range>& blocks) const;
};

/// Shares out the length by the options' rule.
Columns shareLength(const Subject& subject, double length);
Columns shareLength(const Subject& subject, double length, ColumnWidths rule);

/// A block, and the length that it needs to hold its label.
struct Claim {
  Range block;
  double length = 0;
};

/// Widens blocks at the cost of the other columns, the cheapest first, and none goes below its `floor`. Does
/// nothing unless most claims can be met, as the distortion would then buy little.
void widen(Columns& columns, std::vector<Claim> claims, std::vector<double> floors);

}  // namespace linsets::scene
