#pragma once

#include <optional>
#include <string>
#include <vector>

#include "arrange/colors.hpp"
#include "statistics/background.hpp"

namespace linsets::scene {

enum class ColumnWidths {
  Auto,          ///< Compressed, and widened where that lets labels into their blocks.
  Proportional,  ///< Exactly to size.
  Equal,
  Compressed,  ///< To size, but none below the minimum.
};

enum class ColumnLabels { Auto, Names, Sizes, None };
enum class Theme { Light, Dark };

enum class Counts { Number, Percent, Both };
enum class Italic { None, Sets, Elements, Both };
enum class PairMeasure { Count, Jaccard, Enrichment };
enum class Preset { Column, Page, Slide };

/// Columns that stand out.
struct Highlight {
  /// "A&B" (in both), "A&B&!C", "=A&B" (in exactly these), or an element's name. Empty to use `sources`.
  std::string query;
  std::string color;              ///< #rrggbb, or empty for the next of a few.
  std::string caption;            ///< Empty to put the query into words.
  std::vector<ColumnId> sources;  ///< Columns of the unfiltered data.
};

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
  /// Elements that get a dot beyond their name, where names are shown.
  std::vector<std::string> dottedNames;
  std::vector<SetLook> looks;  ///< Sets that the layout lacks are passed over.

  std::vector<Highlight> highlights;
  Counts counts = Counts::Number;  ///< What stands on each column of an automatic figure.
  std::string elementNoun;         ///< A plural such as "genes". Empty for the data's own.
  std::string axisTitle;           ///< Empty for one made from the noun.
  std::string fontFamily;
  Italic italic = Italic::None;
  bool dots = false;      ///< Draws an automatic figure's memberships as the dots and lines of an UpSet plot.
  bool fitFont = false;   ///< An automatic figure chooses the font size that suits its width.
  double aspect = 0;      ///< Width over height, which the type shrinks to meet. 0 lets the height follow.
  double fillHeight = 0;  ///< A figure with bars grows towards this height.
  /// A wider figure states this width, or the least at which its type is still 5 pt. 0 for its own width.
  double printWidth = 0;

  std::vector<std::string> tracks;  ///< Attributes of the elements, "degree" or "enrichment".
  std::string stack;                ///< An attribute of the elements, as is the next.
  std::string splitBy;
  std::string labelBy;  ///< An attribute of the sets, as are the next two.
  std::string colorBy;
  std::string groupBy;
  std::optional<PairMeasure> pairwise;  ///< Draws the matrix of all pairs in place of the diagram.
  statistics::BackgroundChoice background;
};

/// The options with the preset's width, proportions and type size.
FigureOptions withPreset(FigureOptions options, Preset preset);

}  // namespace linsets::scene
