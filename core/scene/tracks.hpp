#pragma once

#include "scene/panel.hpp"

namespace linsets::scene {

/// Whether the options ask for a panel of this file or of category_tracks.hpp.
bool asksForPanels(const FigureOptions& options);

/// Draws a panel for each of the options' tracks, and returns where they end.
double drawTracks(const Subject& subject, const PanelArea& area, double top, Scene& scene);

/// Says what the panels show in the scene's description, or else in its advice why there are none.
void explainPanels(const Subject& subject, bool drawn, Scene& scene);

}  // namespace linsets::scene
