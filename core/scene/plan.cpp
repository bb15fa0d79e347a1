#include "scene/plan.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "model/error.hpp"
#include "scene/label_room.hpp"

namespace linsets::scene {
namespace {

// In ems.
constexpr double kLargestRadius = 120;
constexpr double kWidestMargin = 26;
constexpr double kNarrowestFigure = 10;
/// The share of a circle's radius that rings may take.
constexpr double kRingShare = 0.82;
/// The share of a slide's height that a circle may take.
constexpr double kShareOfHeight = 0.85;

void planLabelMargins(const Subject& subject, Plan& plan) {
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
  // A circle is as high as it is wide, so it leaves the sides of a slide empty.
  if (inner > 0 && subject.options.aspect > 1)
    return circumference(kShareOfHeight * inner / subject.options.aspect / 2 - headerDepth);
  if (inner > 0) return circumference(inner / 2 - headerDepth);
  const RowMetrics metrics = usualMetrics(subject, Orientation::Circular);
  const double rings = 1.25 * static_cast<double>(subject.rows.size()) * (metrics.thickness + metrics.gap());
  const double radius = std::clamp(rings / kRingShare, 16 * subject.em(), kLargestRadius * subject.em());
  return std::max(circumference(radius), 1.6 * suitableLength(subject));
}

/// Names are tried first. Beside a circle or an upright figure they take width, and may not take most of it.
void planColumns(const Subject& subject, Plan& plan) {
  const bool takesWidth = subject.options.width > 0 && plan.frame.orientation != Orientation::Horizontal;
  for (const ColumnLabels kind : {ColumnLabels::Names, ColumnLabels::Sizes}) {
    const bool names = kind == ColumnLabels::Names;
    if (names && !wantsNames(subject)) continue;
    const double depth = depthAcross(subject, kind);
    if (names && takesWidth &&
        depth > (plan.frame.circular() ? 0.22 : 0.5) * subject.options.width /
                    std::max(1.0, subject.options.aspect))
      continue;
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
  planLabelMargins(subject, plan);
  planColumns(subject, plan);

  double room = std::numeric_limits<double>::infinity();
  if (frame.circular()) room = kRingShare * frame.radius();
  if (frame.orientation == Orientation::Vertical && options.width > 0)
    room = options.width - 2 * edge - plan.header.depth;
  requireRoom(frame.length >= subject.em() && room > 0);
  const double margin = plan.before - kAsideGap * subject.em();
  plan.rows = planRows(subject, frame, plan.columns, room, margin);
  if (options.columnWidths == ColumnWidths::Auto && plan.rows.metrics.em > 0)
    widenForLabels(subject, plan, room, margin);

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
