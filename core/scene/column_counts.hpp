#pragma once

#include <string>
#include <vector>

#include "scene/panel.hpp"

namespace linsets::scene {

/// The count of each column as one or two lines, and the size at which all can stand upright.
struct ColumnCounts {
  std::vector<std::vector<std::string>> lines;
  double size = 0;  ///< 0 when they have no room.
};

/// A column's size, its share of all elements, or both, as the options ask.
std::vector<std::string> countLines(const Subject& subject, const Column& column);

/// The column width at which most counts stand side by side in small print.
double widthForCounts(const Subject& subject);

/// Shrinks the counts for columns this wide, down to the smallest print.
ColumnCounts fitCounts(const Subject& subject, double columnWidth);

/// How many of the largest columns would all show their counts along this length.
int readableColumns(const Subject& subject, double length);

/// Where a count stands: its extent along the page, and its height above the bars' baseline.
struct CountPlace {
  Span along;
  Span height;
};

/// Puts each count over its bar. One that would touch a neighbouring bar or count rises until it is clear.
std::vector<CountPlace> placeCounts(const ColumnCounts& counts, const PanelArea& area,
                                    const std::vector<Box>& bars);

}  // namespace linsets::scene
