#pragma once

#include "scene/panel.hpp"

namespace linsets::scene {

/// "Genes, to scale", unless the options give a title.
std::string scaleTitle(const Subject& subject);

/// Draws a ruler that counts elements along columns that are to scale, and returns where it ends.
double drawScaleAxis(const Subject& subject, const PanelArea& area, double top, Scene& scene);

/// Puts its count above each column that is wide enough, if those hold a good part of all elements. Returns
/// where the counts end.
double drawCountsToScale(const Subject& subject, const PanelArea& area, double top, Scene& scene);

}  // namespace linsets::scene
