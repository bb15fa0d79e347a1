#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "model/layout.hpp"
#include "scene/figure_options.hpp"

namespace linsets::scene {

struct Inks {
  std::string background;
  std::string text;
  std::string quiet;
  std::string guide;
  std::string track;
};

/// A placed set with all that the options say about it.
struct ShownSet {
  PlacedSet placed;
  std::string name;   ///< As shown.
  std::string count;  ///< Its size and share, if they are asked for.
  std::string label;  ///< The name, and the count unless that stands apart.
  std::vector<Range> blocks;
};

/// What a figure shows, before any of it has a place.
struct Subject {
  const Layout& layout;
  const FigureOptions& options;
  Inks inks;
  std::vector<std::vector<ShownSet>> rows;
  IdVector<SetId, std::string> names;  ///< As shown, of the empty sets too.
  std::uint64_t elements = 0;          ///< In the columns shown.

  const std::vector<Column>& columns() const { return layout.incidence.columns; }
  /// Thin bars with their labels in the margin. A circle has no margin.
  bool labelsAside() const { return layout.style == Style::Linear && !layout.circular; }
  double em() const { return options.fontSize; }
  /// The size of column labels and notes.
  double smallPrint() const { return 0.875 * options.fontSize; }
};

Subject subjectOf(const Layout& layout, const FigureOptions& options);

}  // namespace linsets::scene
