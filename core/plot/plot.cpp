#include "plot/plot.hpp"

#include <cmath>

#include "fit_height/fit_height.hpp"
#include "model/option_name.hpp"
#include "scene/choice.hpp"
#include "scene/draw.hpp"
#include "scene/text.hpp"

namespace linsets::plot {
namespace {

std::string fitInWords(const fit_height::Fit& fit, double maxHeight) {
  constexpr const char* kStyles[] = {"linear", "packed", "linked", "interleaved"};
  std::string choice = kStyles[static_cast<int>(fit.layout.style)];
  if (fit.layout.maxPerRow > 0)
    choice += " with at most " + std::to_string(fit.layout.maxPerRow) + " sets in a row";
  const std::string limit = std::to_string(static_cast<long>(maxHeight));
  choice += ", at " + std::to_string(std::lround(std::ceil(fit.scene.height))) + " px.";
  if (fit.fits) return "The most readable style within " + limit + " px is " + choice;
  return "No style fits within " + limit + " px: the lowest is " + choice +
         " Try a smaller font, another width or fewer sets.";
}

std::vector<std::string> notesOn(const Layout& layout, const scene::Scene& scene) {
  std::vector<std::string> notes;
  if (!scene.choice.empty()) notes.push_back(scene.choice);
  const bool said = layout.automatic && layout.columnOrder == ColumnOrder::Gathered;
  if (layout.columnOrder != ColumnOrder::Blocks && !said)
    notes.push_back("This order of the columns has " + scene::blocksInWords(layout) + ".");
  notes.insert(notes.end(), scene.advice.begin(), scene.advice.end());
  // Gathered columns never have the fewest blocks, and the figure is as good without that proof.
  const bool blocksOpen =
      !layout.weightedBlocks.value_or(layout.blocks).optimal() && layout.columnOrder == ColumnOrder::Blocks;
  if (layout.timedOut && (blocksOpen || !layout.rowCount.optimal())) {
    const auto stated = [](const Bounded& bounded, const std::string& unit) {
      return std::to_string(bounded.count) + " " + unit + " (" +
             (bounded.optimal() ? "optimal" : "at least " + std::to_string(bounded.lowerBound)) + ")";
    };
    notes.push_back("The time ran out at " + stated(layout.blocks, "blocks") + " and " +
                    stated(layout.rowCount, "rows") + ". A higher " + optionName("timeLimit") +
                    " may do better.");
  }
  return notes;
}

}  // namespace

Layout layOutShown(const Incidence& shown, const Options& options, const LayoutProgress& progress) {
  if (!options.automatic) return layOut(shown, options.layout, progress);
  return layOutAutomatically(shown, options.layout, *options.automatic, options.figure, progress);
}

Plot plotShown(const Incidence& shown, const Options& options, const Dataset* data,
               const LayoutProgress& progress) {
  if (options.figure.pairwise) {
    // The matrix has its own order, so any layout of the sets will do.
    Plot result{.layout =
                    layOut(shown, {.style = Style::Linear, .solver = Solver::Heuristic, .timeLimit = 0})};
    result.scene = scene::draw(result.layout, options.figure, data);
    result.notes = result.scene.advice;
    return result;
  }
  if (options.maxHeight == 0 || options.automatic) {
    Plot result{.layout = layOutShown(shown, options, progress)};
    result.scene = scene::draw(result.layout, options.figure, data);
    result.notes = notesOn(result.layout, result.scene);
    if (options.maxHeight == 0 || result.scene.height <= options.maxHeight) return result;
  }
  fit_height::Fit fit = fit_height::fitHeight(shown, options.layout, options.figure, options.maxHeight, data);
  std::vector<std::string> notes = fit.scene.advice;
  notes.push_back(fitInWords(fit, options.maxHeight));
  return {std::move(fit.layout), std::move(fit.scene), std::move(notes), fit.fits};
}

Plot plot(const Dataset& data, const Options& options, const LayoutProgress& progress) {
  const filter::FilterOptions& wanted = options.filter;
  Incidence shown = filter::apply(data.incidence, wanted);
  fixColors(shown);
  Plot result = plotShown(shown, options, &data, progress);
  if (shown.hidden.sets > 0 && wanted.top == 0 && wanted.only.empty() && wanted.hide.empty()) {
    result.notes.insert(result.notes.begin(), "Only the " + std::to_string(shown.sets.size()) +
                                                  " largest of " +
                                                  std::to_string(data.incidence.sets.size()) +
                                                  " sets are drawn. Choose with " + optionName("top") + ", " +
                                                  optionName("only") + " or " + optionName("allSets") + ".");
  }
  return result;
}

}  // namespace linsets::plot
