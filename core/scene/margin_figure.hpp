#pragma once

#include "scene/body.hpp"

namespace linsets::scene {

/// With at most this many columns, each gets a bar and a count. Six sets can have 63 intersections.
constexpr std::size_t kFewColumns = 72;

/// The width that suits the data, or the options' own.
double marginFigureWidth(const Subject& subject);

/// Draws a row for each set between its name and its size. Few columns are equally wide under bars, and many
/// are to scale. The bars and a few rows grow by up to `spare` in height.
Body drawMarginFigure(const Subject& subject, double top, double spare, Scene& scene);

}  // namespace linsets::scene
