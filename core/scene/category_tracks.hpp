#pragma once

#include "scene/panel.hpp"

/// Panels that split the columns by a category of their elements. Each returns where it ends.
namespace linsets::scene {

/// Each column's shares of the categories, stacked.
double drawShares(const Subject& subject, const PanelArea& area, const Attribute& attribute, double top,
                  Scene& scene);

/// Splits the bars of the columns and of the sets by the option `stack`, and draws the legend. A figure
/// without bars gets the shares in their place.
double drawStack(const Subject& subject, const PanelArea& area, double top, Scene& scene);

/// Small multiples for the option `splitBy`: the columns' bars once for each category, all to one scale.
double drawMultiples(const Subject& subject, const PanelArea& area, double top, Scene& scene);

}  // namespace linsets::scene
