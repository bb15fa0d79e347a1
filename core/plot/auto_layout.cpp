#include "plot/auto_layout.hpp"

#include <algorithm>
#include <optional>

#include "scene/draw.hpp"
#include "scene/margin_figure.hpp"
#include "scene/tracks.hpp"

namespace linsets::plot {
namespace {

/// A set of sparse data lies in a few columns: a paper's authors take 2 or 3, a pathway's genes 40.
constexpr double kMostColumnsPerSet = 8;
/// Up to this many elements a column, on average, their names say more than their counts.
constexpr double kMostElementsPerColumn = 3;
/// Without names to show, shared rows are worth their labels only for more sets than a page has lines.
constexpr std::size_t kMostRowsOnPage = 60;
/// The share of its rows that the linked style may keep: after a quick search, and in the end.
constexpr double kRowShareAtFirst = 0.65;
constexpr double kRowShare = 0.42;
/// In ems: the height of a row with its name in the margin.
constexpr double kRowHeight = 1.4;

/// Whether shared rows are worth a try, from counts alone.
bool looksSparse(const Incidence& incidence) {
  const auto sets = static_cast<double>(incidence.sets.size());
  double cells = 0;
  double deepest = 0;
  double elements = 0;
  bool named = true;
  for (const Column& column : incidence.columns) {
    cells += static_cast<double>(column.sets.size());
    deepest = std::max(deepest, static_cast<double>(column.sets.size()));
    elements += static_cast<double>(column.size);
    named = named && !column.names.empty();
  }
  named = named && elements <= kMostElementsPerColumn * static_cast<double>(incidence.columns.size());
  return incidence.sets.size() > (named ? kMostColoredSets : kMostRowsOnPage) && cells > 0 &&
         cells <= kMostColumnsPerSet * sets && deepest <= kRowShare * sets;
}

/// Options that are about a row for each set, or about comparing intersections.
bool asksForOwnRows(const Incidence& incidence, const LayoutOptions& options,
                    const scene::FigureOptions& figure) {
  return figure.dots || scene::asksForPanels(figure) || !figure.groupBy.empty() ||
         incidence.hidden.choice.among > 0 || !options.setOrder.empty() ||
         options.rowOrder == RowOrder::Size || options.rowOrder == RowOrder::Name ||
         options.columnOrder == ColumnOrder::Size || options.columnOrder == ColumnOrder::Degree;
}

Layout layOutMarked(const Incidence& incidence, const LayoutOptions& options,
                    const LayoutProgress& progress) {
  const auto marked = [](Layout layout) {
    layout.automatic = true;
    return layout;
  };
  LayoutProgress report;
  if (progress) report = [&](const Layout& better) { progress(marked(better)); };
  return marked(layOut(incidence, options, report));
}

double setsPlaced(const Layout& layout) {
  std::size_t sets = 0;
  for (const Row& row : layout.rows) sets += row.size();
  return static_cast<double>(sets);
}

/// Labels that find no room in their rows take lanes and a key, so only a drawing tells the height.
bool savesHeight(const Layout& layout, scene::FigureOptions figure) {
  if (layout.rowCount.count > kRowShare * setsPlaced(layout)) return false;
  figure.highlights.clear();
  figure.title.clear();
  figure.pairwise.reset();
  figure.notes = figure.describe = figure.vertical = figure.fitFont = false;
  figure.aspect = 0;
  const scene::Scene scene = scene::draw(layout, figure);
  return scene.arrangement == scene::Arrangement::Bands ||
         scene.height - scene.header.height <= kRowHeight * figure.fontSize * setsPlaced(layout);
}

/// Takes the time that it uses off the options' limit.
std::optional<Layout> trySharedRows(const Incidence& incidence, LayoutOptions& options,
                                    const scene::FigureOptions& figure, const LayoutProgress& progress) {
  LayoutOptions linked = options;
  linked.style = Style::Linked;
  LayoutOptions quick = linked;
  quick.solver = Solver::Heuristic;
  quick.tieSearch = false;
  quick.rowOrder = RowOrder::Given;
  quick.timeLimit = options.timeLimit / 5;
  const auto spend = [&](const Layout& layout) {
    options.timeLimit = std::max(0.0, options.timeLimit - layout.ms.total / 1000);
  };
  const Layout first = layOut(incidence, quick);
  spend(first);
  if (first.rowCount.count > kRowShareAtFirst * setsPlaced(first)) return std::nullopt;
  linked.timeLimit = 0.8 * options.timeLimit;
  Layout layout = layOutMarked(incidence, linked, progress);
  spend(layout);
  return savesHeight(layout, figure) ? std::optional(std::move(layout)) : std::nullopt;
}

}  // namespace

Layout layOutAutomatically(const Incidence& incidence, LayoutOptions options, OpenChoices open,
                           const scene::FigureOptions& figure, const LayoutProgress& progress) {
  if (options.circular || options.maxPerRow > 1) {
    options.style = Style::Linked;
    return layOutMarked(incidence, options, progress);
  }
  if (options.maxPerRow == 0 && !asksForOwnRows(incidence, options, figure) && looksSparse(incidence)) {
    if (auto shared = trySharedRows(incidence, options, figure, progress)) return std::move(*shared);
  }
  options.style = Style::Linear;
  const bool many = incidence.columns.size() > scene::kFewColumns && incidence.sets.size() > kMostColoredSets;
  if (open.columnOrder && many) options.columnOrder = ColumnOrder::Gathered;
  if (open.columnOrder && figure.dots && options.keepTogether.empty())
    options.columnOrder = ColumnOrder::Size;
  // Where the columns go by size or degree, a set's position means nothing.
  const bool sorted = options.columnOrder == ColumnOrder::Size || options.columnOrder == ColumnOrder::Degree;
  if (open.rowOrder) options.rowOrder = sorted ? RowOrder::Size : RowOrder::Position;
  return layOutMarked(incidence, options, progress);
}

}  // namespace linsets::plot
