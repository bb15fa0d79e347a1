#pragma once

#include "scene/body.hpp"

namespace linsets::scene {

double pairwiseFigureWidth(const Subject& subject);

/// Draws the layout's sets as a clustered triangle with a cell for each pair, from `top` down. Each set is
/// named on the diagonal, where its row and its column meet.
Body drawPairwiseFigure(const Subject& subject, double top, Scene& scene);

}  // namespace linsets::scene
