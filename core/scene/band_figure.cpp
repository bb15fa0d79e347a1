#include "scene/band_figure.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "model/matrix.hpp"
#include "scene/band_cuts.hpp"
#include "scene/blocks.hpp"
#include "scene/conventions.hpp"
#include "scene/key.hpp"
#include "scene/plan.hpp"

namespace linsets::scene {
namespace {

// In ems.
constexpr double kLongestStrip = 125;
constexpr double kSideMargin = 2.2;  ///< For the arrows and the numbers of bands.
constexpr double kBetweenBands = 1.3;
constexpr double kLongestLabelInRow = 22;

constexpr std::uint64_t kMostElements = 5000;

double lengthOfBands(const Subject& subject) {
  return bandFigureWidth(subject) - 2 * (kEdge + kSideMargin) * subject.em();
}

/// The room for each element's name. Dense type lets a band hold more.
double slotOf(const Subject& subject) {
  return 1.001 * kLineHeight * (subject.smallPrint() + subject.smallestPrint()) / 2;
}

std::uint64_t capacityOf(const Subject& subject) {
  return static_cast<std::uint64_t>(std::max(0.0, lengthOfBands(subject) / slotOf(subject)));
}

std::uint64_t fullestBand(const Subject& subject, const std::vector<Range>& bands) {
  std::uint64_t most = 1;
  for (const Range band : bands) {
    std::uint64_t elements = 0;
    for (int column = band.first; column <= band.last; ++column) elements += subject.columns()[column].size;
    most = std::max(most, elements);
  }
  return most;
}

/// The part of its row that a piece takes, with room for a label that fits neither its block nor its link.
Span claimOf(const SetPiece& piece, const Columns& columns, const RowMetrics& metrics) {
  const ShownSet& set = piece.shown;
  Span claim = columns.span(set.placed.range);
  const double label = metrics.plateWidth(set.label);
  bool fits = label + 2 * metrics.rim() <= columns.span(columns.widest(set.blocks)).size();
  for (std::size_t at = 1; at < set.blocks.size(); ++at)
    fits = fits || columns.span(set.blocks[at]).from - columns.span(set.blocks[at - 1]).to >=
                       label + 1.5 * metrics.em;
  if (fits || label > kLongestLabelInRow * metrics.em) return claim;
  const double end = columns.span(set.blocks.back()).to + label;
  if (end <= columns.edges.back()) return {claim.from, std::max(claim.to, end + 0.7 * metrics.em)};
  return {std::min(claim.from, columns.span(set.blocks.front()).from - label - 0.7 * metrics.em), claim.to};
}

/// First fit by the start of each claim, which needs the fewest rows for those claims.
std::vector<std::vector<SetPiece>> packPieces(const Subject& subject, const std::vector<SetPiece>& pieces,
                                              const Columns& columns) {
  const RowMetrics metrics = usualMetrics(subject, Orientation::Horizontal);
  std::vector<Span> claims;
  std::vector<double> starts;
  starts.reserve(pieces.size());
  for (const SetPiece& piece : pieces)
    starts.push_back(claims.emplace_back(claimOf(piece, columns, metrics)).from);
  std::vector<std::vector<SetPiece>> rows;
  std::vector<double> ends;
  const int bound = subject.layout.maxPerRow;
  for (const int at : sortedIndices(starts)) {
    std::size_t row = 0;
    while (row < rows.size() &&
           (ends[row] > claims[at].from + 1e-6 || (bound > 0 && countOf(rows[row]) >= bound)))
      ++row;
    if (row == rows.size()) {
      rows.emplace_back();
      ends.push_back(0);
    }
    rows[row].push_back(pieces[at]);
    ends[row] = claims[at].to + 0.1 * metrics.em;
  }
  return rows;
}

/// An arrowhead just outside the band, and beyond it the number of the band where the set goes on.
void drawArrow(const Subject& subject, const Frame& frame, const SetPiece& piece, bool atEnd, double depth,
               Scene& scene) {
  const double em = subject.em();
  const double base = atEnd ? frame.length + 0.15 * em : -0.75 * em;
  const Path head{{{frame.point(base, depth - 0.4 * em), frame.point(base + 0.6 * em, depth),
                    frame.point(base, depth + 0.4 * em)}}};
  scene.marks.push_back({head, Layer::Sets, "arrow", filled(piece.shown.placed.color), piece.index});
  const Point at = frame.point(atEnd ? base + 0.75 * em : base - 0.15 * em, depth);
  const Text number = typeset({std::to_string(atEnd ? piece.goesTo : piece.comesFrom)},
                              {subject.smallestPrint(), subject.inks.quiet}, at,
                              atEnd != frame.mirror ? Anchor::Start : Anchor::End);
  scene.marks.push_back({number, Layer::Sets, "band-reference", {}, piece.index});
}

template <class Item>
void append(std::vector<Item>& to, const std::vector<Item>& more) {
  to.insert(to.end(), more.begin(), more.end());
}

/// Adds a piece to its set. A set's first label is its own, and those in later bands are marks.
void mergePiece(DrawnSet drawn, int index, int firstColumn, int firstRow, Scene& scene) {
  for (Block& block : drawn.blocks) {
    block.columns = {block.columns.first + firstColumn, block.columns.last + firstColumn};
    block.row = drawn.row + firstRow;
  }
  drawn.row += firstRow;
  DrawnSet& whole = scene.sets[index];
  if (whole.blocks.empty()) {
    whole = std::move(drawn);
    return;
  }
  append(whole.blocks, drawn.blocks);
  append(whole.links, drawn.links);
  append(whole.leaders, drawn.leaders);
  if (drawn.label) scene.marks.push_back({*drawn.label, Layer::Sets, "label", {}, index});
}

void mergeBand(Scene& band, const std::vector<int>& indices, int firstColumn, Scene& scene) {
  for (std::size_t at = 0; at < indices.size(); ++at)
    mergePiece(std::move(band.sets[at]), indices[at], firstColumn, countOf(scene.rows), scene);
  for (ColumnLabel& label : band.columnLabels) label.column += firstColumn;
  for (KeyEntry& entry : band.key) entry.set = indices[entry.set];
  // A column reaches up through its band's names.
  for (Shape& column : band.columns)
    column.box = {column.box.x, band.header.y, column.box.width, band.header.height + band.plot.height};
  append(scene.columns, band.columns);
  append(scene.rows, band.rows);
  append(scene.guides, band.guides);
  append(scene.columnLabels, band.columnLabels);
  append(scene.dots, band.dots);
  append(scene.key, band.key);
}

/// Draws one band as a figure of its own, adds it to the scene, and returns where it ends. `unit` is
/// the width of one element.
double drawBand(const Subject& whole, Range range, const std::vector<SetPiece>& pieces, int number,
                double unit, double top, Scene& scene) {
  Layout layout{
      .style = whole.layout.style, .incidence = {.sets = whole.layout.incidence.sets}, .automatic = true};
  layout.incidence.columns.assign(whole.columns().begin() + range.first,
                                  whole.columns().begin() + range.last + 1);
  Subject subject{layout, whole.options, whole.inks};
  for (const Column& column : subject.columns()) subject.elements += column.size;

  Plan plan{.width = bandFigureWidth(whole)};
  Frame& frame = plan.frame;
  frame.mirror = whole.options.mirror;
  frame.length = unit * static_cast<double>(subject.elements);
  plan.columns = shareLength(subject, frame.length, ColumnWidths::Proportional);
  plan.header = planHeader(subject, frame, plan.columns, true);
  const auto rows = packPieces(whole, pieces, plan.columns);
  std::vector<int> indices;
  for (const auto& row : rows) {
    subject.rows.emplace_back();
    for (const SetPiece& piece : row) {
      subject.rows.back().push_back(piece.shown);
      // No two blocks touch here, so none needs the paler ink.
      std::string& color = subject.rows.back().back().placed.color;
      if (color == whole.inks.paleSharedBlock()) color = whole.inks.sharedBlock;
      indices.push_back(piece.index);
    }
  }
  plan.rows = planRows(subject, frame, plan.columns, std::numeric_limits<double>::infinity(), 0);
  const double left = (kEdge + kSideMargin) * whole.em();
  frame.origin = {frame.mirror ? plan.width - left - frame.length : left, top + plan.header.depth};
  plan.bottom = frame.origin.y + plan.rows.depth();

  Scene band;
  drawGrid(subject, plan, band);
  drawHeader(subject, frame, plan.columns, plan.header, band);
  drawSets(subject, plan, band);
  const double bottom = drawKey(subject, plan, plan.bottom, band);
  mergeBand(band, indices, range.first, scene);
  for (std::size_t row = 0; row < rows.size(); ++row) {
    const double depth = plan.rows.plans[row].band.middle();
    if (rows[row].front().comesFrom > 0) drawArrow(whole, frame, rows[row].front(), false, depth, scene);
    if (rows[row].back().goesTo > 0) drawArrow(whole, frame, rows[row].back(), true, depth, scene);
  }
  const Point corner = frame.point(-kSideMargin * whole.em(), -0.9 * whole.em());
  const Font font{whole.em(), whole.inks.quiet, true};
  scene.marks.push_back(
      {typeset({std::to_string(number)}, font, corner, frame.mirror ? Anchor::End : Anchor::Start),
       Layer::Header, "band-number"});
  return bottom;
}

}  // namespace

double bandFigureWidth(const Subject& subject) {
  return subject.options.width > 0 ? subject.options.width : kUsualWidth * subject.em();
}

bool needsBands(const Subject& subject) {
  const FigureOptions& options = subject.options;
  if (!wantsNames(subject) || subject.elements > kMostElements) return false;
  if (options.columnWidths != ColumnWidths::Proportional) return false;
  const auto elements = static_cast<double>(subject.elements);
  const bool fitsOneStrip = options.width > 0 ? elements * kLineHeight * subject.smallestPrint() <=
                                                    options.width - 2 * kEdge * subject.em()
                                              : elements * nameSlot(subject) <= kLongestStrip * subject.em();
  return !fitsOneStrip &&
         std::all_of(subject.columns().begin(), subject.columns().end(),
                     [&](const Column& column) { return column.size <= capacityOf(subject); });
}

Body drawBandFigure(const Subject& subject, double top, Scene& scene) {
  const double em = subject.em();
  Body body{.bottom = top + kEdge * em, .edge = kEdge * em, .namesElements = true};
  const std::vector<Range> bands = cutIntoBands(subject, capacityOf(subject));
  const auto pieces = piecesOf(subject, bands);
  const double unit = lengthOfBands(subject) / static_cast<double>(fullestBand(subject, bands));
  for (const auto& row : subject.rows) scene.sets.resize(scene.sets.size() + row.size());
  for (int band = 0; band < countOf(bands); ++band) {
    const double from = body.bottom + (band == 0 ? 0.4 : kBetweenBands) * em;
    body.bottom = drawBand(subject, bands[band], pieces[band], band + 1, unit, from, scene);
  }
  scene.arrangement = Arrangement::Bands;
  scene.plot = {body.edge, top + body.edge, bandFigureWidth(subject) - 2 * body.edge,
                body.bottom - top - body.edge};
  scene.header = {scene.plot.x, scene.plot.y, scene.plot.width, 0};
  body.notes = "One strip, wrapped into " + counted(bands.size(), "band") +
               ". An arrow marks a set that continues, with the number of the other band. ";
  return body;
}

}  // namespace linsets::scene
