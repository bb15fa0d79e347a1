#pragma once

#include <optional>
#include <string>
#include <vector>

#include "model/incidence.hpp"
#include "model/layout_options.hpp"

namespace linsets {

/// A count beside a proved bound on how low it could be.
struct Bounded {
  int count = 0;
  int lowerBound = 0;
  bool optimal() const { return count == lowerBound; }
};

/// Column positions from `first` to `last`, both included. On a circle, first > last crosses twelve o'clock.
struct Range {
  int first = 0;
  int last = 0;
};

enum class Link { None, Center, Top, Bottom };

/// A set in its row.
struct PlacedSet {
  SetId set{};
  Range range;  ///< From its first block to its last.
  Link link = Link::None;
  std::string color;  ///< #rrggbb
  int hatch = 0;      ///< A second cue where a colour must repeat ambiguously; 0 for none.
};

using Row = std::vector<PlacedSet>;

struct Timings {
  double order = 0;  ///< Milliseconds until the fewest blocks were settled.
  double pack = 0;   ///< For the choice among tied orders, and the rows.
  double total = 0;
};

/// Stages I to III: everything but geometry.
struct Layout {
  Style style = Style::Linked;
  bool circular = false;
  int maxPerRow = 0;
  Incidence incidence;    ///< Its columns stand left to right, or clockwise from twelve o'clock.
  std::vector<Row> rows;  ///< Top to bottom, each by the start of its ranges. An empty set is in none.
  Bounded blocks;
  Bounded rowCount;          ///< Its bound holds for every column order.
  int rowBoundForOrder = 0;  ///< A bound on the rows for this column order alone.
  bool timedOut = false;     ///< The time limit cut a search short, so another run may differ.
  Timings ms;
  /// What the columns were ordered for. Whichever it is, `blocks.lowerBound` bounds the fewest blocks.
  ColumnOrder columnOrder = ColumnOrder::Blocks;
  /// The mean distance of a set's elements from its median, as a fraction of all elements in a line.
  double spread = 0;
  /// With `setWeights`: the blocks, each counted with its set's weight.
  std::optional<Bounded> weightedBlocks;
  /// The style was chosen from the data, and drawing chooses the margins and the column widths to match.
  bool automatic = false;
};

}  // namespace linsets
