#pragma once

#include "scene/body.hpp"
#include "scene/plan.hpp"

namespace linsets::scene {

/// Draws one of the paper's four styles, or the circle, as planned and with its key, `top` lower on the page.
Body drawPaperFigure(const Subject& subject, Plan plan, double top, Scene& scene);

}  // namespace linsets::scene
