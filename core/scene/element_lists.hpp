#pragma once

#include "scene/panel.hpp"

namespace linsets::scene {

/// The width that a column needs to list its elements, level or in the narrowest way; 0 if they are too many
/// or are not to be named.
double widthForElementLists(const Subject& subject, bool level);

/// In a figure with bars, lists each column's elements under it, if all fit.
double drawElementLists(const Subject& subject, const PanelArea& area, double top, Scene& scene);

}  // namespace linsets::scene
