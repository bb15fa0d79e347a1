#pragma once

#include "scene/scene.hpp"
#include "scene/subject.hpp"

namespace linsets::scene {

/// Says in the scene's `choice` how an automatic figure was drawn and why, and adds to its `advice` what
/// would make it more readable.
void explainChoice(const Subject& subject, Scene& scene);

/// "1,184 blocks (no order has fewer than 938)".
std::string blocksInWords(const Layout& layout);

}  // namespace linsets::scene
