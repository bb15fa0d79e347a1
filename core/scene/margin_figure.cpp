#include "scene/margin_figure.hpp"

#include <algorithm>
#include <cmath>

#include "model/error.hpp"
#include "model/matrix.hpp"
#include "scene/bars.hpp"
#include "scene/conventions.hpp"
#include "scene/element_lists.hpp"
#include "scene/header.hpp"
#include "scene/highlights.hpp"
#include "scene/margin_rows.hpp"
#include "scene/margins.hpp"
#include "scene/scale_axis.hpp"

namespace linsets::scene {
namespace {

// In ems.
constexpr double kLongestPlot = 105;
constexpr double kWidestColumn = 8;
constexpr double kTallestBars = 24;

/// Someone who chose the columns wants their counts, even if they are more than a few.
constexpr std::size_t kMostChosenColumns = 160;

/// The horizontal plan of the figure.
struct Strip {
  ColumnWidths widths = ColumnWidths::Equal;  ///< Never Auto.
  Margins margins;
  ColumnCounts counts;
  double width = 0;  ///< Of the figure.
  PanelArea area;
  Columns columns;

  bool toScale() const { return widths == ColumnWidths::Proportional; }
};

double naturalLength(const Subject& subject, const Strip& strip, double taken) {
  const double em = subject.em();
  const double count = std::max(1, countOf(subject.columns()));
  if (strip.widths == ColumnWidths::Equal) {
    const double forCounts = count * std::max(widthForCounts(subject), std::clamp(36 / count, 1.7, 4.5) * em);
    const double forLevelNames = count * widthForElementLists(subject, true);
    const double forNames = forLevelNames <= kUsualWidth * em - taken
                                ? forLevelNames
                                : count * widthForElementLists(subject, false);
    return std::min(std::max(forCounts, forNames <= kLongestPlot * em ? forNames : 0),
                    std::max(kLongestPlot * em, count * 0.7 * widthForCounts(subject)));
  }
  const double usual = std::max(kUsualWidth * em - taken, 40 * em);
  const double forNames = 1.02 * static_cast<double>(subject.elements) * nameSlot(subject);
  return wantsNames(subject) && forNames <= kLongestPlot * em ? std::max(usual, forNames) : usual;
}

Strip planStrip(const Subject& subject, ColumnWidths widths) {
  const double em = subject.em();
  const double given = subject.options.width;
  Strip strip{widths};
  strip.margins = planMargins(subject, strip.toScale() ? scaleTitle(subject) : barsTitle(subject), given);
  const double gap = (given > 0 && given < 45 * em ? 0.45 : 0.75) * em;
  const double taken = 2 * (kBorder * em + gap) + strip.margins.before + strip.margins.after;
  strip.width = given > 0 ? given : std::ceil(taken + naturalLength(subject, strip, taken));
  double length = strip.width - taken;
  if (length < em)
    throw Error(ErrorKind::Usage,
                "The figure is too narrow for its text. Make it wider or the font smaller.");
  const double count = std::max(1, countOf(subject.columns()));
  if (widths == ColumnWidths::Equal)
    length =
        std::min(length, count * std::max(kWidestColumn * em, naturalLength(subject, strip, taken) / count));

  PanelArea& area = strip.area;
  const double left = kBorder * em + (strip.width - taken - length) / 2;
  area.before = {left, left + strip.margins.before};
  area.plot = {area.before.to + gap, area.before.to + gap + length};
  area.after = {area.plot.to + gap, area.plot.to + gap + strip.margins.after};
  strip.columns = shareLength(subject, length, widths);
  double narrowest = length;
  for (int at = 0; at < countOf(subject.columns()); ++at) {
    const Span span = strip.columns.span({at, at});
    narrowest = std::min(narrowest, span.size());
    area.columns.push_back(subject.options.mirror
                               ? Span{area.plot.to - span.to, area.plot.to - span.from}
                               : Span{area.plot.from + span.from, area.plot.from + span.to});
  }
  if (!strip.toScale()) strip.counts = fitCounts(subject, narrowest);
  return strip;
}

/// Bars where the columns are few and their counts fit, and else to scale.
Strip planStrip(const Subject& subject) {
  const FigureOptions& options = subject.options;
  if (options.columnWidths != ColumnWidths::Auto) return planStrip(subject, options.columnWidths);
  if (options.minColumnWidth > 0) return planStrip(subject, ColumnWidths::Compressed);
  const bool chosen = subject.layout.incidence.hidden.choice.largest;
  if (options.dots || subject.columns().size() <= (chosen ? kMostChosenColumns : kFewColumns)) {
    Strip strip = planStrip(subject, ColumnWidths::Equal);
    // Names that are asked for and cannot be listed under the bars can still stand above columns to scale.
    const bool namesFit =
        options.columnLabels != ColumnLabels::Names ||
        widthForElementLists(subject, false) * countOf(subject.columns()) <= strip.area.plot.size() + 1e-6;
    if (options.dots || (strip.counts.size > 0 && namesFit) || subject.columns().empty()) return strip;
  }
  return planStrip(subject, ColumnWidths::Proportional);
}

/// Element names if all are legible, and else the counts that have room. Returns where they end.
double drawLabelsToScale(const Subject& subject, const Strip& strip, double top, Body& body, Scene& scene) {
  if (subject.options.columnLabels == ColumnLabels::None) return top;
  Frame frame{.mirror = subject.options.mirror, .length = strip.area.plot.size()};
  const Header header = planHeader(subject, frame, strip.columns, wantsNames(subject));
  if (header.kind != ColumnLabels::Names) return drawCountsToScale(subject, strip.area, top, scene);
  frame.origin = {strip.area.plot.from, top + header.depth};
  drawHeader(subject, frame, strip.columns, header, scene);
  body.namesElements = true;
  return frame.origin.y;
}

/// Draws all that stands above the rows, and returns where they start.
double drawTop(const Subject& subject, const Strip& strip, double top, double spare, Body& body,
               Scene& scene) {
  const double em = subject.em();
  const double leastTop = top + 1.4 * strip.margins.sizeFont;
  if (strip.toScale()) {
    const double labelsEnd = drawLabelsToScale(subject, strip, top, body, scene);
    const double prefixTop = std::max(top, labelsEnd - kLineHeight * strip.margins.fontSize);
    const double prefixEnd = drawPrefix(subject, strip.margins, strip.area, prefixTop, scene);
    return std::max({leastTop, labelsEnd, prefixEnd}) + (body.namesElements ? 0 : 0.3 * em);
  }
  if (subject.columns().empty()) return top;
  // Counts of a handful need no tall bars to be told apart.
  const double tallest = std::min(kTallestBars, 3 + static_cast<double>(largestSize(subject))) * em;
  const double natural = std::clamp(0.2 * strip.area.plot.size(), 7.5 * em, 14 * em);
  const double height = std::min(natural + spare, tallest);
  const bool labelled = subject.options.columnLabels != ColumnLabels::None && strip.counts.size > 0;
  const double baseline =
      drawBars(subject, strip.area, labelled ? strip.counts : ColumnCounts{}, top, height, scene);
  return drawPrefix(subject, strip.margins, strip.area, baseline + 0.5 * em, scene);
}

}  // namespace

double marginFigureWidth(const Subject& subject) {
  return subject.options.width > 0 ? subject.options.width : planStrip(subject).width;
}

Body drawMarginFigure(const Subject& subject, double top, double spare, Scene& scene) {
  const Strip strip = planStrip(subject);
  const PanelArea& area = strip.area;
  Body body{.edge = kBorder * subject.em(), .panels = area, .captionsHighlights = true};
  scene.arrangement = strip.toScale() ? Arrangement::ToScale : Arrangement::Bars;
  top = drawCaptions(subject, area, top + body.edge, scene);

  // Many rows keep their height, except on a slide, so that the figure stays lower than the linear style.
  const bool rowsGrow = subject.rows.size() <= kMostColoredSets || subject.options.aspect > 0;
  const double usual = usualRowHeight(subject, strip.margins);
  const double rowsShare = !rowsGrow ? 0 : strip.toScale() ? 1 : 0.4;
  const int rowCount = std::max(1, countOf(subject.rows));
  const double growth = std::min(rowsShare * spare / rowCount, (strip.toScale() ? 1 : 0.5) * usual);
  const double rowsTop = drawTop(subject, strip, top, spare - growth * rowCount, body, scene);
  const std::vector<Span> rows = stackRows(strip.margins, rowsTop, usual + growth);
  body.bottom = rows.empty() ? rowsTop : rows.back().to;

  scene.header = {area.plot.from, top, area.plot.size(), rowsTop - top};
  scene.plot = {area.plot.from, rowsTop, area.plot.size(), body.bottom - rowsTop};
  drawRows(subject, area, rows, usual + growth, body, scene);
  drawMargins(subject, strip.margins, area, rows, scene);
  if (strip.toScale()) body.bottom = drawScaleAxis(subject, area, body.bottom, scene);
  if (strip.widths == ColumnWidths::Compressed && strip.columns.largestRaised > 0)
    body.notes = "Small columns are drawn wider than to scale; the bars give the true sizes. ";
  if (strip.counts.size == 0 && !body.namesElements && !subject.columns().empty()) {
    const int readable = readableColumns(subject, area.plot.size());
    const std::size_t linesEach = subject.options.counts == Counts::Both ? 2 : 1;
    const bool allCounted = scene.columnLabels.size() == linesEach * subject.columns().size();
    if (!allCounted && readable < countOf(subject.columns())) scene.readableColumns = readable;
  }
  return body;
}

}  // namespace linsets::scene
