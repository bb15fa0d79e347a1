#pragma once

#include "scene/scene.hpp"

namespace linsets::scene {

/// The scene's marks for a painter that has only polygons, lines and text, such as matplotlib or R's grid.
/// Each is a path of one line of points, or one line of text at its pivot. Curves become short sides, and
/// plates and hatching become marks of their own.
Marks flatMarks(const Scene& scene);

}  // namespace linsets::scene
