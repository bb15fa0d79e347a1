#pragma once

#include "scene/body.hpp"
#include "scene/scene.hpp"

namespace linsets::scene {

/// Makes marks of the scene's tracks, guides, labels, sets, key and notes, and sorts them by layer with those
/// that the scene has already. The marks of one set stay together.
void completeMarks(const Body& body, Scene& scene);

}  // namespace linsets::scene
