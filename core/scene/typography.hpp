#pragma once

#include "scene/figure_options.hpp"
#include "scene/scene.hpp"

namespace linsets::scene {

/// The size of type that suits a figure of the options' width.
double suitableFontSize(const FigureOptions& options);

/// Gives the marks of a finished scene their font: italic names, and the true size where a wide font was laid
/// out with room to spare. Sets the scene's scale for print.
void applyFont(const FigureOptions& options, Scene& scene);

/// In pixels; infinite for a figure without text.
double smallestType(const Scene& scene);

}  // namespace linsets::scene
