#pragma once

#include <vector>

#include "scene/body.hpp"
#include "scene/margins.hpp"

namespace linsets::scene {

/// Generous for a few sets, and never more than the linear style's for many.
double usualRowHeight(const Subject& subject, const Margins& margins);

/// Each row's extent from `top` down. A row with a wrapped name is as high as that needs.
std::vector<Span> stackRows(const Margins& margins, double top, double height);

/// Adds the columns, stripes, guides and blocks of a figure with margins, whose `plot` is set.
void drawRows(const Subject& subject, const PanelArea& area, const std::vector<Span>& rows, double height,
              Body& body, Scene& scene);

}  // namespace linsets::scene
