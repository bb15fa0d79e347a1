#pragma once

#include <string>
#include <vector>

#include "arrange/colors.hpp"

namespace linsets::scene {

enum class ColumnWidths {
  Auto,          ///< Compressed, and widened where that lets labels into their blocks.
  Proportional,  ///< Exactly to size.
  Equal,
  Compressed,  ///< To size, but none below the minimum.
};

enum class ColumnLabels { Auto, Names, Sizes, None };
enum class Theme { Light, Dark };

/// How one set is shown. An empty field changes nothing.
struct SetLook {
  std::string set;
  std::string label;
  std::string color;  ///< #rrggbb
};

/// Lengths are in CSS pixels, 96 to the inch.
struct FigureOptions {
  double width = 0;       ///< Of the whole figure, or 0 for a width that suits the data.
  bool physical = false;  ///< The document states its size in millimetres.
  double fontSize = 12;
  ColumnWidths columnWidths = ColumnWidths::Auto;
  double minColumnWidth = 0;  ///< Or 0 for one that suits the data.
  ColumnLabels columnLabels = ColumnLabels::Auto;
  arrange::Palette palette = arrange::Palette::Tableau;
  Theme theme = Theme::Light;
  bool mirror = false;
  bool vertical = false;  ///< Has no effect on a circular layout.
  bool setSizes = false;
  bool percentages = false;
  bool guides = true;
  bool notes = true;     ///< The small print under the figure.
  bool describe = true;  ///< The title and description for screen readers.
  std::string title;
  std::vector<std::string>
      dottedNames;             ///< Elements that get a dot beyond their name, where names are shown.
  std::vector<SetLook> looks;  ///< Sets that the layout lacks are passed over.
};

}  // namespace linsets::scene
