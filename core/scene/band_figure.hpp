#pragma once

#include "scene/body.hpp"

namespace linsets::scene {

/// The options' width, or one that suits a strip that wraps.
double bandFigureWidth(const Subject& subject);

/// True when the elements can be named in bands, but not along one strip.
bool needsBands(const Subject& subject);

/// Draws shared rows in bands one under the other, all to one scale. Each band packs its own rows. A set that
/// continues keeps its colour, is named again, and has an arrow at the band's edge with the other band's
/// number.
Body drawBandFigure(const Subject& subject, double top, Scene& scene);

}  // namespace linsets::scene
