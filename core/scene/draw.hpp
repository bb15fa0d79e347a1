#pragma once

#include "model/dataset.hpp"
#include "model/layout.hpp"
#include "scene/figure_options.hpp"
#include "scene/scene.hpp"

namespace linsets::scene {

/// Gives a layout its geometry. No two texts overlap, none leaves the figure or covers another set's block,
/// and every set's full name is in a label or in the key.
Scene draw(const Layout& layout, const FigureOptions& options = {});

/// The same with the data that the layout was made from, for what needs its elements: a highlight of one, or
/// a panel of their attributes.
Scene draw(const Layout& layout, const FigureOptions& given, const Dataset* data);

}  // namespace linsets::scene
