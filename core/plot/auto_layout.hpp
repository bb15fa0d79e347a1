#pragma once

#include "pipeline/pipeline.hpp"
#include "scene/figure_options.hpp"

namespace linsets::plot {

/// The orders that the caller has left open.
struct OpenChoices {
  bool columnOrder = true;
  bool rowOrder = true;
};

/// Lays out in the style that suits the data: linked where shared rows really save height in this figure, and
/// else a row for each set, by position, with many columns gathered. The options' own style is ignored. The
/// result is marked `automatic`, so that drawing chooses its margins and column widths too.
Layout layOutAutomatically(const Incidence& incidence, LayoutOptions options, OpenChoices open,
                           const scene::FigureOptions& figure, const LayoutProgress& progress = {});

}  // namespace linsets::plot
