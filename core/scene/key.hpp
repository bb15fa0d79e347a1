#pragma once

#include "scene/plan.hpp"
#include "scene/scene.hpp"

namespace linsets::scene {

/// Adds the full name of each set that the plot does not spell out, in columns from `top` down. Returns where
/// the key ends.
double drawKey(const Subject& subject, const Plan& plan, double top, Scene& scene);

}  // namespace linsets::scene
