#pragma once

#include "scene/panel.hpp"

namespace linsets::scene {

/// Tints the highlighted columns of a finished scene, from their labels down. In a level strip the tint
/// reaches `bottom`, through the panels.
void drawHighlightBands(const Subject& subject, double bottom, Scene& scene);

/// Puts each caption over its highlight's widest run of columns, from `top` down. Returns where they end.
double drawCaptions(const Subject& subject, const PanelArea& area, double top, Scene& scene);

/// Lists the captions beside swatches, from the corner down. Returns where they end.
double drawHighlightKey(const Subject& subject, Point corner, double width, Scene& scene);

}  // namespace linsets::scene
