#include "scene/plan.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "model/error.hpp"

namespace linsets::scene {
namespace {

// In ems.
constexpr double kShortStrip = 32;
constexpr double kLongStrip = 96;
constexpr double kWidestMargin = 26;
constexpr double kNarrowestFigure = 10;
/// The share of a circle's radius that rings may take.
constexpr double kRingShare = 0.82;

/// The length that each set's largest block needs for its label: in these rows, or in the widest there can
/// be.
std::vector<Claim> claimsOf(const Subject& subject, const Frame& frame, const Columns& columns,
                            const Rows* rows) {
  std::vector<Claim> claims;
  const RowMetrics metrics = rows ? rows->metrics : usualMetrics(subject, frame.orientation);
  for (std::size_t row = 0; row < subject.rows.size() && !subject.labelsAside(); ++row) {
    const Span band = rows ? rows->plans[row].band : Span{0, kLongestLevelLabel * subject.em()};
    for (const ShownSet& set : subject.rows[row]) {
      const double extent = frame.pose(metrics.plateWidth(set.label), metrics.plateHeight(), band).extent;
      claims.push_back({columns.widest(set.blocks), extent + frame.along(2 * metrics.rim() + 0.1, band.to)});
    }
  }
  return claims;
}

/// A length at which names and labels are legible, within reason.
double suitableLength(const Subject& subject) {
  const double em = subject.em();
  const double usual = kLongStrip * em;
  const auto count = static_cast<double>(subject.columns().size());
  double length =
      std::max({kShortStrip * em, std::min(usual, 2.2 * em * count), std::min(2.5 * usual, em / 4 * count)});

  const Columns columns = shareLength(subject, usual);
  if (wantsNames(subject)) {
    double slots = static_cast<double>(subject.elements);
    for (const Column& column : subject.columns()) {
      if (subject.options.columnWidths == ColumnWidths::Equal)
        slots = std::max(slots, count * static_cast<double>(column.size));
    }
    const double tight = 1.02 * slots * nameSlot(subject);
    if (tight <= 1.6 * usual) length = std::max({length, tight, std::min(usual, 1.4 * tight)});
  }
  double labels = 0;
  const Orientation strip =
      subject.options.vertical && !subject.layout.circular ? Orientation::Vertical : Orientation::Horizontal;
  for (const Claim& claim : claimsOf(subject, {.orientation = strip, .length = usual}, columns, nullptr)) {
    length =
        std::max(length, std::min(usual, 1.01 * usual * claim.length / columns.span(claim.block).size()));
    labels += claim.length;
  }
  const double perRow = labels / static_cast<double>(std::max<std::size_t>(1, subject.rows.size()));
  return std::ceil(std::max(length, std::min(2.5 * usual, 1.7 * perRow)));
}

void planMargins(const Subject& subject, Plan& plan) {
  if (!subject.labelsAside()) return;
  const double em = subject.em();
  const bool bounded = subject.options.width > 0 && plan.frame.orientation == Orientation::Horizontal;
  const double most = bounded ? 0.36 * (subject.options.width - 2 * kEdge * em) : kWidestMargin * em;
  for (const auto& sets : subject.rows) {
    plan.before = std::max(plan.before, widest(wrap(sets.front().label, {em}, most), em) + kAsideGap * em);
    if (!sets.front().count.empty())
      plan.after = std::max(plan.after, measure(sets.front().count, subject.smallPrint()) + kAsideGap * em);
  }
}

/// The frame's length when the header is this deep.
double lengthFor(const Subject& subject, const Plan& plan, double headerDepth) {
  const double inner = subject.options.width - 2 * kEdge * subject.em();
  if (plan.frame.orientation == Orientation::Vertical) return suitableLength(subject);
  if (!plan.frame.circular()) return inner > 0 ? inner - plan.before - plan.after : suitableLength(subject);
  if (inner > 0) return circumference(inner / 2 - headerDepth);
  const RowMetrics metrics = usualMetrics(subject, Orientation::Circular);
  const double rings = 1.25 * static_cast<double>(subject.rows.size()) * (metrics.thickness + metrics.gap());
  const double radius = std::clamp(rings / kRingShare, 16 * subject.em(), 1.25 * kLongStrip * subject.em());
  return std::max(circumference(radius), 1.6 * suitableLength(subject));
}

/// Names are tried first. Beside a circle or an upright figure they take width, and may not take most of it.
void planColumns(const Subject& subject, Plan& plan) {
  const bool takesWidth = subject.options.width > 0 && plan.frame.orientation != Orientation::Horizontal;
  for (const ColumnLabels kind : {ColumnLabels::Names, ColumnLabels::Sizes}) {
    const bool names = kind == ColumnLabels::Names;
    if (names && !wantsNames(subject)) continue;
    const double depth = depthAcross(subject, kind);
    if (names && takesWidth && depth > (plan.frame.circular() ? 0.22 : 0.5) * subject.options.width) continue;
    plan.frame.length = lengthFor(subject, plan, depth);
    if (plan.frame.length <= 0) return;
    plan.columns = shareLength(subject, plan.frame.length);
    plan.header = planHeader(subject, plan.frame, plan.columns, names);
    if (plan.header.kind == kind) return;
  }
}

/// Names around a circle differ in length, so they seldom need all the height that the longest would.
void cropCircle(const Subject& subject, Plan& plan) {
  Scene trial;
  drawHeader(subject, plan.frame, plan.columns, plan.header, trial);
  if (plan.header.kind != ColumnLabels::Names || !trial.dots.empty()) return;
  // The guide lines reach a little into the header.
  const Box disc = plan.frame.shape({0, plan.frame.length}, {-plan.header.guideDepth(), 0}).box;
  Span used{disc.y, disc.y + disc.height};
  for (const ColumnLabel& label : trial.columnLabels) {
    const Span height = heightsOf(label.text);
    used = {std::min(used.from, height.from), std::max(used.to, height.to)};
  }
  const double edge = kEdge * subject.em();
  plan.frame.origin.y -= used.from - edge;
  plan.bottom = edge + used.size();
}

}  // namespace

Plan planFigure(const Subject& subject) {
  const FigureOptions& options = subject.options;
  const double edge = kEdge * subject.em();
  Plan plan;
  Frame& frame = plan.frame;
  frame.mirror = options.mirror;
  frame.orientation = subject.layout.circular ? Orientation::Circular
                      : options.vertical      ? Orientation::Vertical
                                              : Orientation::Horizontal;
  const auto requireRoom = [](bool enough) {
    if (!enough)
      throw Error(ErrorKind::Usage,
                  "The figure is too narrow for its text. Make it wider or the font smaller.");
  };
  requireRoom(options.width == 0 || options.width >= kNarrowestFigure * subject.em());
  planMargins(subject, plan);
  planColumns(subject, plan);

  double room = std::numeric_limits<double>::infinity();
  if (frame.circular()) room = kRingShare * frame.radius();
  if (frame.orientation == Orientation::Vertical && options.width > 0)
    room = options.width - 2 * edge - plan.header.depth;
  requireRoom(frame.length >= subject.em() && room > 0);
  const double margin = plan.before - kAsideGap * subject.em();
  plan.rows = planRows(subject, frame, plan.columns, room, margin);
  if (options.columnWidths == ColumnWidths::Auto && plan.rows.metrics.em > 0) {
    std::vector<double> floors;
    for (const Column& column : subject.columns()) floors.push_back(plan.header.need(column));
    widen(plan.columns, claimsOf(subject, frame, plan.columns, &plan.rows), floors);
    if (plan.columns.widened) plan.rows = planRows(subject, frame, plan.columns, room, margin);
  }

  const double header = plan.header.depth;
  const double strip = plan.before + frame.length + plan.after;
  const double stack = header + plan.rows.depth();
  const double disc = 2 * (header + frame.radius());
  const bool upright = frame.orientation == Orientation::Vertical;
  const double content = frame.circular() ? disc : upright ? stack : strip;
  plan.width = options.width > 0 ? options.width : std::ceil(std::max(content + 2 * edge, 24 * subject.em()));
  plan.bottom = edge + (frame.circular() ? disc : upright ? strip : stack);
  frame.origin = {edge + plan.before, edge + header};
  if (upright) frame.origin = {edge + header, edge + plan.before};
  if (frame.circular()) {
    frame.origin.x = plan.width / 2 - frame.radius();
    cropCircle(subject, plan);
  }
  return plan;
}

}  // namespace linsets::scene
