#pragma once

#include <optional>
#include <string>
#include <vector>

#include "filter/filter.hpp"
#include "model/dataset.hpp"
#include "plot/auto_layout.hpp"
#include "scene/scene.hpp"

/// The whole way from data to a figure.
namespace linsets::plot {

struct Options {
  filter::FilterOptions filter;
  LayoutOptions layout;
  /// Set to choose the style from the data, and empty for the style in `layout`.
  std::optional<OpenChoices> automatic = OpenChoices{};
  scene::FigureOptions figure;
  /// In pixels, or 0. If the automatic figure is higher, or none is asked for, the most readable of the four
  /// styles that fits is drawn.
  double maxHeight = 0;
};

struct Plot {
  Layout layout;
  scene::Scene scene;
  std::vector<std::string> notes;  ///< What was chosen, and what the user may want to change.
  bool fits = true;  ///< When false, this is the lowest figure tried, and the last note says so.
};

/// Lays out the filtered data in the options' style, or in the one that suits it.
Layout layOutShown(const Incidence& shown, const Options& options, const LayoutProgress& progress = {});

/// Lays out and draws data that is filtered already. `data` may be null.
Plot plotShown(const Incidence& shown, const Options& options, const Dataset* data,
               const LayoutProgress& progress = {});

/// Filters, lays out and draws. Only highlights of elements and panels of attributes need the data's
/// elements.
Plot plot(const Dataset& data, const Options& options = {}, const LayoutProgress& progress = {});

}  // namespace linsets::plot
