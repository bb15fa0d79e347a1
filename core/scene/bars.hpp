#pragma once

#include "scene/column_counts.hpp"

namespace linsets::scene {

/// Of any column, and at least 1.
std::uint64_t largestSize(const Subject& subject);

/// "Genes in exactly these sets", unless the options give a title.
std::string barsTitle(const Subject& subject);

/// Draws a bar on each column from `top` down, the tallest `height` high, and returns their baseline. Each
/// carries its count; where the counts have no room, an axis gives the sizes.
double drawBars(const Subject& subject, const PanelArea& area, const ColumnCounts& counts, double top,
                double height, Scene& scene);

}  // namespace linsets::scene
