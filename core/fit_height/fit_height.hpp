#pragma once

#include "model/dataset.hpp"
#include "model/layout.hpp"
#include "scene/figure_options.hpp"
#include "scene/scene.hpp"

namespace linsets::fit_height {

struct Fit {
  bool fits = false;
  Layout layout;  ///< When nothing fits, this and the scene are the lowest figure that was tried.
  scene::Scene scene;
};

/// The most readable figure that is no higher than `maxHeight` pixels: linear before linked before
/// interleaved before packed, and fewer sets in a row before more. The options' style and bound are ignored,
/// and their time limit is shared among the tries.
Fit fitHeight(const Incidence& incidence, LayoutOptions options, const scene::FigureOptions& figure,
              double maxHeight, const Dataset* data = nullptr);

}  // namespace linsets::fit_height
