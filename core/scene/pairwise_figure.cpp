#include "scene/pairwise_figure.hpp"

#include <algorithm>
#include <cmath>

#include "arrange/colors_space.hpp"
#include "model/error.hpp"
#include "read/name_index.hpp"
#include "scene/conventions.hpp"
#include "scene/legend.hpp"
#include "scene/margins.hpp"
#include "scene/number_text.hpp"
#include "scene/track_frame.hpp"
#include "statistics/pairwise.hpp"

namespace linsets::scene {
namespace {

using statistics::Overlap;

// In ems.
constexpr double kTreeWidth = 5;
constexpr double kBeforeName = 0.4;
constexpr double kLongestSetName = 30;

constexpr std::size_t kMostSetsInFullSize = 25;

/// The side of a cell where there is room for it.
double naturalCell(const Subject& subject) {
  const double sets = std::max(1, countOf(subject.names));
  return std::clamp(44 / sets, sets > 60 ? 0.85 : 1.25, 4.5) * subject.em();
}

/// The sets' names without what all of them start with.
struct Names {
  std::string prefix;
  std::vector<std::string> shown;
};

Names namesOf(const Subject& subject) {
  Subject apart = subject;
  apart.rows.clear();
  for (const SetId set : subject.names.ids())
    apart.rows.push_back({{.placed = {.set = set}, .name = subject.names[set]}});
  Names names{planMargins(apart, "", 0).prefix};
  for (const std::string& name : subject.names) names.shown.push_back(name.substr(names.prefix.size()));
  return names;
}

std::vector<SetId> setsInData(const Subject& subject, const Dataset& data) {
  read::NameIndex names;
  for (const SetSummary& set : data.incidence.sets) names.add(set.name);
  std::vector<SetId> sets;
  for (const SetSummary& set : subject.layout.incidence.sets) {
    if (names.find(set.name) == read::NameIndex::kAbsent)
      throw Error(ErrorKind::Usage, "The sets are not this data's.");
    sets.push_back(SetId{names.find(set.name)});
  }
  return sets;
}

/// What the cells show, and how dark a value is.
struct Shading {
  PairMeasure measure = PairMeasure::Count;
  double largest = 0;

  double valueOf(const Overlap& pair) const {
    if (measure == PairMeasure::Enrichment) return pair.fold().value_or(0);
    return measure == PairMeasure::Count ? static_cast<double>(pair.size) : pair.jaccard;
  }
  bool shades(const Overlap& pair) const {
    return pair.size > 0 && (measure != PairMeasure::Enrichment || pair.logQ < std::log(kSignificanceLevel));
  }
  /// From 0 to 1. The power lets the many small overlaps show beside the few large ones.
  double darkness(double value) const { return 0.09 + 0.91 * std::pow(std::min(1.0, value / largest), 0.75); }
  std::string text(double value) const {
    if (measure == PairMeasure::Count) return grouped(static_cast<std::uint64_t>(std::llround(value)));
    return measure == PairMeasure::Jaccard && value >= 0.01 ? decimalText(value, 2)
                                                            : roundedText(value, value < 0.1 ? 1 : 2);
  }
};

std::string pairInWords(const Overlap& pair, const std::string& background) {
  std::string words = grouped(pair.size) + " shared, Jaccard " + roundedText(pair.jaccard, 2);
  if (background.empty()) return words;
  return words + ", " + roundedText(pair.expected, 3) + " expected, q = " + chanceText(pair.logQ) +
         " against " + background;
}

struct Grid {
  Point corner;
  double width = 0;  ///< Of a cell, as is the next.
  double height = 0;
  double fontSize = 0;

  Box cell(int row, int column) const {
    return {corner.x + column * width, corner.y + row * height, width, height};
  }
};

/// Cells are square where they can be. They get narrower before a name gets too small to read.
Grid planGrid(const Subject& subject, std::vector<std::string>& names, double top, double figureWidth) {
  const double em = subject.em();
  const double left = kBorder * em + std::min(kTreeWidth * em, 0.1 * figureWidth);
  const double room = figureWidth - left - (kBorder + kBeforeName) * em;
  if (room < 4 * em)
    throw Error(ErrorKind::Usage,
                "The figure is too narrow for its text. Make it wider or the font smaller.");
  Grid grid{
      {left, top}, naturalCell(subject), 0, names.size() > kMostSetsInFullSize ? subject.smallPrint() : em};
  const double unhindered = std::min(
      grid.width, (room - std::min(room / 2, widest(names, grid.fontSize))) / std::max(1, countOf(names)));
  grid.fontSize = std::clamp(unhindered / kLineHeight, subject.smallestPrint(), grid.fontSize);
  for (int row = 0; row < countOf(names); ++row) {
    const double longest = room - (row + 1) * unhindered * 0.6;
    if (measure(names[row], grid.fontSize) > longest)
      names[row] = shorten(names[row], grid.fontSize, longest);
    grid.width = std::min(grid.width, (room - measure(names[row], grid.fontSize)) / (row + 1));
  }
  grid.height = std::max(std::min(grid.width, 3 * em), kLineHeight * grid.fontSize * 1.001);
  return grid;
}

void drawTree(const Subject& subject, const statistics::Clustering& clustering, const Grid& grid,
              Scene& scene) {
  const Span across{kBorder * subject.em(), grid.corner.x - 0.2 * subject.em()};
  std::vector<Point> nodes(clustering.order.size());
  for (int row = 0; row < countOf(nodes); ++row)
    nodes[clustering.order[row]] = {across.to, grid.corner.y + (row + 0.5) * grid.height};
  if (clustering.merges.empty()) return;
  // Sets seldom share much, so the scale starts a little before the nearest pair.
  const double farthest = clustering.merges.back().distance;
  const double nearest = clustering.merges.front().distance;
  Path path;
  for (const statistics::Merge& merge : clustering.merges) {
    const double share =
        farthest > nearest ? 0.15 + 0.85 * (merge.distance - nearest) / (farthest - nearest) : 1;
    const double x = across.to - share * across.size();
    const Point first = nodes[merge.first];
    const Point second = nodes[merge.second];
    path.lines.push_back({first, {x, first.y}, {x, second.y}, second});
    nodes.push_back({x, (first.y + second.y) / 2});
  }
  scene.marks.push_back({path, Layer::Guides, "tree", stroked(subject.inks.quiet, 0.06 * subject.em())});
}

Box inset(Box box) {
  const double gap = std::min(box.width, box.height) / 32;
  return {box.x + gap, box.y + gap, box.width - 2 * gap, box.height - 2 * gap};
}

/// The size at which all the texts fit their cells, or 0.
double sizeInCells(const Subject& subject, const std::vector<std::string>& texts, const Grid& grid) {
  const double size = std::min(
      {subject.em(), grid.height / kLineHeight, 0.86 * grid.width / std::max(0.1, widest(texts, 1))});
  return size >= subject.smallestPrint() ? size : 0;
}

void writeInCell(const std::string& text, const Font& font, const Box& cell, Scene& scene) {
  if (font.size == 0) return;
  const Point middle{cell.x + cell.width / 2, cell.y + cell.height / 2};
  scene.marks.push_back({typeset({text}, font, middle, Anchor::Middle), Layer::Panels, "cell-value"});
}

double drawScale(const Subject& subject, const Shading& shading, double top, Scene& scene) {
  const char* titles[] = {"Shared ", "Jaccard index", "Observed ÷ expected"};
  const std::string title = titles[static_cast<int>(shading.measure)] +
                            (shading.measure == PairMeasure::Count ? subject.noun() : "");
  std::vector<LegendEntry> entries;
  for (const double share : {0.04, 0.2, 0.5, 1.0}) {
    const double value =
        shading.measure == PairMeasure::Count ? std::ceil(share * shading.largest) : share * shading.largest;
    const bool repeats = !entries.empty() && entries.back().name == shading.text(value);
    if (value == 0 || repeats || (shading.measure == PairMeasure::Enrichment && value < 1)) continue;
    entries.push_back({shading.text(value), filled(arrange::mix(subject.inks.block, subject.inks.background,
                                                                shading.darkness(value)))});
  }
  return drawLegend(subject, title, entries, {kBorder * subject.em(), scene.width - kBorder * subject.em()},
                    top, scene);
}

}  // namespace

double pairwiseFigureWidth(const Subject& subject) {
  if (subject.options.width > 0) return subject.options.width;
  const double em = subject.em();
  const double names = std::min(kLongestSetName * em, widest(namesOf(subject).shown, em));
  const double rest = (2 * kBorder + kTreeWidth + kBeforeName) * em;
  return std::ceil(std::max(30 * em, rest + countOf(subject.names) * naturalCell(subject) + names));
}

Body drawPairwiseFigure(const Subject& subject, double top, Scene& scene) {
  const Dataset& data = dataFor(subject, "pairwise");
  Shading shading{subject.options.pairwise.value_or(PairMeasure::Count)};
  const bool tested = shading.measure == PairMeasure::Enrichment;
  const auto background =
      statistics::backgroundOf(data, tested ? subject.options.background : statistics::BackgroundChoice{});
  if (tested) scene.advice = background.notes;
  const auto matrix = statistics::pairwiseOf(background, setsInData(subject, data), tested);
  const Indices& order = matrix.clustering.order;
  const Names all = namesOf(subject);
  std::vector<std::string> names;
  std::vector<std::string> numbers;
  for (const int place : order) {
    names.push_back(all.shown[place]);
    numbers.push_back(grouped(background.incidence.sets[matrix.sets[place]].size));
  }
  for (const Overlap& pair : matrix.pairs) {
    numbers.push_back(shading.text(shading.valueOf(pair)));
    if (shading.shades(pair)) shading.largest = std::max(shading.largest, shading.valueOf(pair));
  }

  Body body{.edge = kBorder * subject.em(), .drawsOwnBlocks = true};
  const Grid grid =
      planGrid(subject, names, drawScale(subject, shading, top, scene) + 0.6 * subject.em(), scene.width);
  const double numberSize = sizeInCells(subject, numbers, grid);
  const Inks& inks = subject.inks;
  const int count = countOf(order);
  scene.arrangement = Arrangement::Pairwise;
  scene.plot = {grid.corner.x, grid.corner.y, count * grid.width, count * grid.height};
  for (int row = 0; row < count; ++row) {
    const Box diagonal = grid.cell(row, row);
    const auto set = static_cast<SetId>(order[row]);
    scene.rows.push_back({{grid.corner.x, diagonal.y, (row + 1) * grid.width, grid.height}});
    scene.columns.push_back({{diagonal.x, diagonal.y, grid.width, (count - row) * grid.height}});
    scene.tracks.push_back({{grid.corner.x, inset(diagonal).y, row * grid.width, inset(diagonal).height}});
    const Point label{diagonal.x + grid.width + kBeforeName * subject.em(), diagonal.y + grid.height / 2};
    scene.sets.push_back({.name = subject.layout.incidence.sets[set].name,
                          .shownAs = subject.names[set],
                          .color = inks.block,
                          .row = row,
                          .placement = Placement::Beside,
                          .label = typeset({names[row]}, {grid.fontSize, inks.text}, label, Anchor::Start)});
    scene.marks.push_back({Rectangle{inset(diagonal)}, Layer::Sets, "diagonal",
                           stroked(inks.paleBar, 0.06 * grid.fontSize), row});
    writeInCell(numbers[row], {numberSize, inks.text}, diagonal, scene);
    for (int column = 0; column < row; ++column) {
      const Overlap& pair = matrix.pairs[matrix.cells[order[row]][order[column]]];
      const double value = shading.valueOf(pair);
      const std::string fill =
          shading.shades(pair) ? arrange::mix(inks.block, inks.background, shading.darkness(value)) : "";
      if (!fill.empty())
        scene.marks.push_back(
            {Rectangle{inset(grid.cell(row, column))}, Layer::Panels, "cell", filled(fill)});
      const std::string& ink = fill.empty()                     ? inks.quiet
                               : shading.darkness(value) > 0.68 ? inks.background
                                                                : inks.text;
      writeInCell(shading.text(value), {numberSize, ink}, grid.cell(row, column), scene);
      if (pair.size > 0)
        scene.pairs.push_back({row, column, pairInWords(pair, tested ? background.statement() : "")});
    }
  }
  drawTree(subject, matrix.clustering, grid, scene);

  body.bottom = scene.plot.y + scene.plot.height;
  // The background is part of the result, so it is stated even in a figure without notes.
  const Span whole{body.edge, scene.width - body.edge};
  if (tested) {
    body.bottom = drawTrackNote(subject, {{}, whole, whole, whole},
                                "Expected if the sets were drawn at random from " + background.statement() +
                                    ". Shaded where they share more than by chance (q < 0.05).",
                                body.bottom, scene);
  }
  body.notes = std::string(numberSize > 0 ? "Framed cells give the sets' sizes. " : "") +
               "Clustered by Jaccard index. ";
  if (!all.prefix.empty()) body.notes += "All names start with " + all.prefix + ". ";
  if (count < countOf(data.incidence.sets))
    body.notes += grouped(count) + " of " + counted(data.incidence.sets.size(), "set") + " are shown. ";
  if (subject.options.describe) {
    if (subject.options.title.empty()) scene.title = "Pairwise overlaps of " + counted(count, "set");
    scene.description = "A clustered matrix with a cell for each pair of sets.";
    const auto most = std::max_element(matrix.pairs.begin(), matrix.pairs.end(),
                                       [](const Overlap& a, const Overlap& b) { return a.size < b.size; });
    if (most != matrix.pairs.end() && most->size > 0) {
      scene.description += oneLine(" " + data.incidence.sets[most->sets[0]].name + " and " +
                                   data.incidence.sets[most->sets[1]].name)
                               .insert(0, " ") +
                           " share most: " + grouped(most->size) + ".";
    }
  }
  return body;
}

}  // namespace linsets::scene
