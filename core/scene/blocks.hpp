#pragma once

#include "scene/plan.hpp"
#include "scene/scene.hpp"

namespace linsets::scene {

/// Adds the plot to the scene: its columns, rows, tracks and guide lines.
void drawGrid(const Subject& subject, const Plan& plan, Scene& scene);

/// Adds each set's blocks, link and label.
void drawSets(const Subject& subject, const Plan& plan, Scene& scene);

}  // namespace linsets::scene
