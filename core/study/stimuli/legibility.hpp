#pragma once

#include <string>
#include <vector>

#include "scene/scene.hpp"

namespace linsets::study {

/// Whether a participant can tell without doubt which blocks belong to each of the named sets. The renderer
/// lets no labels overlap, but it may shorten one or move it away. A `strict` reader wants each label on or
/// beside its set; the other also follows a leader line.
bool isReadable(const scene::Scene& scene, const std::vector<std::string>& sets, bool strict);

}  // namespace linsets::study
