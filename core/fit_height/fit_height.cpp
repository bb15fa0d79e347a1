#include "fit_height/fit_height.hpp"

#include <algorithm>

#include "pipeline/pipeline.hpp"
#include "scene/draw.hpp"

namespace linsets::fit_height {

namespace {

/// False when rings or upright rows are so thin that only the key names their sets.
bool labelsEverySet(const scene::Scene& scene) {
  return std::none_of(scene.sets.begin(), scene.sets.end(),
                      [](const scene::DrawnSet& set) { return set.placement == scene::Placement::Key; });
}

}  // namespace

Fit fitHeight(const Incidence& incidence, LayoutOptions options, const scene::FigureOptions& figure,
              double maxHeight, const Dataset* data) {
  Fit lowest;
  double secondsLeft = options.timeLimit;
  const auto attempt = [&](LayoutOptions tried, double shareOfTime) {
    tried.timeLimit = secondsLeft * shareOfTime;
    Fit fit{.layout = layOut(incidence, tried)};
    secondsLeft = std::max(0.0, secondsLeft - fit.layout.ms.total / 1000);
    fit.scene = scene::draw(fit.layout, figure, data);
    fit.fits = fit.scene.height <= maxHeight;
    if (lowest.scene.height == 0 || fit.scene.height < lowest.scene.height) lowest = fit;
    fit.fits = fit.fits && labelsEverySet(fit.scene);
    return fit;
  };

  const auto columns = columnsOfSets(incidence);
  const auto sets =
      std::count_if(columns.begin(), columns.end(), [](const auto& ofSet) { return !ofSet.empty(); });
  const auto tooManyRows = [&](int bound) {
    return !options.circular && !figure.vertical &&
           static_cast<double>(sets) / bound * figure.fontSize > maxHeight;
  };

  options.maxPerRow = 0;
  for (const Style style : {Style::Linear, Style::Linked, Style::Interleaved, Style::Packed}) {
    if (style == Style::Linear && tooManyRows(1)) continue;
    options.style = style;
    Fit unbounded = attempt(options, 0.3);

    // The bounds reuse that column order. Height is not monotone in the bound, since fuller rows send more
    // labels to the key, so they are tried in turn.
    LayoutOptions bounded = options;
    bounded.pinnedOrder.clear();
    for (const Column& column : unbounded.layout.incidence.columns) {
      bounded.pinnedOrder.insert(bounded.pinnedOrder.end(), column.sources.begin(), column.sources.end());
    }
    int fullest = 0;
    for (const Row& row : unbounded.layout.rows) fullest = std::max(fullest, static_cast<int>(row.size()));

    for (int bound = 2; bound < fullest; bound += std::max(1, bound / 5)) {
      if (tooManyRows(bound)) continue;
      bounded.maxPerRow = bound;
      if (Fit fit = attempt(bounded, 0.1); fit.fits) return fit;
    }
    if (unbounded.fits) return unbounded;
  }
  return lowest;
}

}  // namespace linsets::fit_height
