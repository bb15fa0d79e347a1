#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "model/dataset.hpp"
#include "model/layout.hpp"
#include "scene/figure_options.hpp"
#include "scene/scene.hpp"

namespace linsets::scene {

struct Inks {
  std::string background;
  std::string text;
  std::string quiet;
  std::string guide;
  std::string track;
  std::string bar;          ///< For the sizes of columns.
  std::string paleBar;      ///< For the sizes of sets.
  std::string block;        ///< For all sets, where they are too many for colours to tell apart.
  std::string sharedBlock;  ///< Likewise in shared rows, where the sets with links keep their colours.

  std::string paleSharedBlock() const;
};

/// A placed set with all that the options say about it.
struct ShownSet {
  PlacedSet placed;
  std::string name;   ///< As shown.
  std::string count;  ///< Its size and share, if they are asked for.
  std::string label;  ///< The name, and the count unless that stands apart.
  std::vector<Range> blocks;
  std::string heading;  ///< Of the group of rows that it starts, if any.
};

/// A highlight, and the layout's columns that it matches.
struct HighlightedColumns {
  std::vector<Range> runs;  ///< Never empty.
  std::string color;
  std::string caption;
};

/// What a figure shows, before any of it has a place.
struct Subject {
  const Layout& layout;
  const FigureOptions& options;
  Inks inks;
  std::vector<std::vector<ShownSet>> rows;
  IdVector<SetId, std::string> names;  ///< As shown, of the empty sets too.
  std::uint64_t elements = 0;          ///< In the columns shown.
  const Dataset* data = nullptr;       ///< The whole data with its elements, if the caller gave it.
  std::vector<HighlightedColumns> highlights;

  const std::vector<Column>& columns() const { return layout.incidence.columns; }
  /// Thin bars with their labels in the margin. A circle has no margin.
  bool labelsAside() const { return layout.style == Style::Linear && !layout.circular; }
  double em() const { return options.fontSize; }
  /// The size of column labels and notes.
  double smallPrint() const { return 0.875 * options.fontSize; }
  /// The size to which counts and element names may shrink.
  double smallestPrint() const;
  /// What the elements are, in the plural.
  std::string noun() const;
  /// The highlight that a column belongs to, if any. Of several, the last.
  const HighlightedColumns* highlightOf(int column) const;
};

/// Never rounds to 0% or 100% what is not.
std::string percentage(std::uint64_t part, std::uint64_t whole);

/// The set's name and colour in the scene, with no block or label yet.
DrawnSet drawnSetOf(const Subject& subject, const ShownSet& set, int row);

Subject subjectOf(const Layout& layout, const FigureOptions& options);

}  // namespace linsets::scene
