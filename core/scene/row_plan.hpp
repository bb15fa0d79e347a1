#pragma once

#include <string>
#include <vector>

#include "scene/frame.hpp"

namespace linsets::scene {

/// The measures that all rows share.
struct RowMetrics {
  double thickness = 0;  ///< Of a block.
  double em = 0;         ///< The labels' font size, or 0 when the rows are too thin for text.

  double gap() const { return em > 0 ? 0.32 * em : 0.2 * thickness; }
  double link() const { return em > 0 ? em / 6 : 0.15 * thickness; }
  /// Between a label's text and the side of its plate.
  double padding() const { return 0.25 * em; }
  /// The least of a block that shows beside a plate.
  double rim() const { return 0.28 * em; }
  double plateWidth(const std::string& text) const { return measure(text, em) + 2 * padding(); }
  double plateHeight() const { return kLineHeight * em; }
};

/// Where and how a set is named.
struct Spot {
  Placement placement = Placement::Key;
  std::string text;  ///< Empty when a neighbour's callout or the key alone names it.
  double along = 0;
  Pose pose;
  bool keyed = false;  ///< The full name is in the key,
  std::string number;  ///< under this number, unless the text is a short form.

  /// The name has no place in its row.
  bool displaced() const { return keyed || placement == Placement::Callout; }
};

struct RowPlan {
  Span band;                ///< The depths of its blocks.
  double rail = 0;          ///< Kept free on both sides of the band, for links that pass other sets' blocks.
  double end = 0;           ///< The depth at which it ends, after any callouts.
  std::vector<Spot> spots;  ///< One for each set.
};

}  // namespace linsets::scene
