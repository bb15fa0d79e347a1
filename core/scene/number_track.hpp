#pragma once

#include <string>
#include <vector>

#include "scene/panel.hpp"

namespace linsets::scene {

enum class NumberPlot {
  Auto,  ///< A box, or the values themselves where a column has few.
  Box,
  Strip,
};

/// Draws each column's values of a number, with a count of the missing ones, and returns where that ends.
/// `numbers` has one for each element of the data, which is NaN where it is missing.
double drawNumberTrack(const Subject& subject, const PanelArea& area, const std::string& title,
                       const std::vector<double>& numbers, NumberPlot plot, double top, Scene& scene);

}  // namespace linsets::scene
