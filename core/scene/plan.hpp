#pragma once

#include "scene/columns.hpp"
#include "scene/frame.hpp"
#include "scene/header.hpp"
#include "scene/rows.hpp"
#include "scene/subject.hpp"

namespace linsets::scene {

/// In ems: the blank edge of a figure, and the space between a strip and the text beside it.
constexpr double kEdge = 0.75;
constexpr double kAsideGap = 0.7;

/// Every size and place in a figure, but for the text above and below it.
struct Plan {
  Frame frame;  ///< Its origin is for a figure without a heading.
  Columns columns;
  Header header;
  Rows rows;
  double before = 0;  ///< The margin for labels before a strip, with its gap.
  double after = 0;   ///< For counts after it.
  double width = 0;   ///< Of the figure.
  double bottom = 0;  ///< Where the plot and all around it end.
};

Plan planFigure(const Subject& subject);

}  // namespace linsets::scene
