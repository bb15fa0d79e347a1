#pragma once

#include "model/layout.hpp"
#include "scene/figure_options.hpp"
#include "scene/scene.hpp"

namespace linsets::scene {

/// Gives a layout its geometry. No two texts overlap, none leaves the figure or covers another set's block,
/// and every set's full name is in a label or in the key.
Scene draw(const Layout& layout, const FigureOptions& options = {});

}  // namespace linsets::scene
