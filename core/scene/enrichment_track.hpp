#pragma once

#include "scene/panel.hpp"

namespace linsets::scene {

/// Each column's size over the size that independent sets would give it, with a note that states the
/// background. Returns where that ends.
double drawEnrichmentTrack(const Subject& subject, const PanelArea& area, double top, Scene& scene);

}  // namespace linsets::scene
