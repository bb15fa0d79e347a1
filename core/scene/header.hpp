#pragma once

#include <algorithm>

#include "scene/columns.hpp"
#include "scene/frame.hpp"
#include "scene/subject.hpp"

namespace linsets::scene {

/// What stands above the columns.
struct Header {
  ColumnLabels kind = ColumnLabels::None;  ///< Never Auto.
  bool across = false;                     ///< The texts read away from the rows, not along them.
  double size = 0;                         ///< Of the font.
  double depth = 0;

  /// How far guide lines reach into the header.
  double guideDepth() const { return std::min(depth, 1.4 * size); }
  /// The width below which a column loses its labels.
  double need(const Column& column) const;
  bool labels(const Column& column, double width) const { return need(column) <= width + 1e-6; }
};

/// The room along the header that an element's name takes.
double nameSlot(const Subject& subject);

/// True when the options allow names, and every column has them and none is too long.
bool wantsNames(const Subject& subject);

/// The depth of a header of this kind whose texts read across.
double depthAcross(const Subject& subject, ColumnLabels kind);

/// Gives names when `names` allows it and all are legible, and else sizes where they fit.
Header planHeader(const Subject& subject, const Frame& frame, const Columns& columns, bool names);

/// Adds the column labels and their dots to the scene.
void drawHeader(const Subject& subject, const Frame& frame, const Columns& columns, const Header& header,
                Scene& scene);

}  // namespace linsets::scene
