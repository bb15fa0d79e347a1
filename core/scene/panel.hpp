#pragma once

#include <string>
#include <vector>

#include "scene/frame.hpp"
#include "scene/mark.hpp"
#include "scene/subject.hpp"

namespace linsets::scene {

/// The horizontal measures that a panel shares with the diagram, in the page's coordinates.
struct PanelArea {
  std::vector<Span> columns;  ///< In the layout's order, so from right to left when mirrored.
  Span plot;                  ///< Around all columns.
  Span before;                ///< The margin with the sets' names. It is empty in styles that have none.
  Span after;                 ///< The margin with the sets' sizes, likewise.

  Span spanOf(Range range) const;
};

/// A panel draws along the columns from `top` down, and returns where it ends. One that the options do not
/// ask for returns `top`. `drawPanels` lists them all.
using Panel = double (*)(const Subject& subject, const PanelArea& area, double top, Scene& scene);

/// Draws the panels under the rows, and returns where they end.
double drawPanels(const Subject& subject, const PanelArea& area, double top, Scene& scene);

/// A panel's title as it wraps in a margin.
std::vector<std::string> titleLines(const Subject& subject, const std::string& title, Span margin);
/// Draws the title in the margin, with its last line ending at `bottom`.
void drawTitle(const Subject& subject, const std::string& title, Span margin, double bottom, Layer layer,
               Scene& scene);

/// The smallest of 1, 2, 5, 10, 20, ... times a power of ten that is at least `least`.
double roundStep(double least);

}  // namespace linsets::scene
