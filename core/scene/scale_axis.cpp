#include "scene/scale_axis.hpp"

#include <algorithm>

#include "model/matrix.hpp"
#include "scene/column_counts.hpp"

namespace linsets::scene {
namespace {

// In ems of small print.
constexpr double kTick = 0.35;
constexpr double kBetweenTicks = 2.5;
constexpr double kBetweenCounts = 0.4;

constexpr double kLeastShareCounted = 0.25;
/// Above more rows than this, a count is too far from most blocks to help.
constexpr std::size_t kMostRowsUnderCounts = 24;

}  // namespace

std::string scaleTitle(const Subject& subject) {
  const std::string own = oneLine(subject.options.axisTitle);
  return own.empty() ? capitalized(subject.noun()) + ", to\u00a0scale" : own;
}

double drawScaleAxis(const Subject& subject, const PanelArea& area, double top, Scene& scene) {
  if (subject.elements == 0) return top;
  const Font font{subject.smallPrint(), subject.inks.quiet};
  const double unit = area.plot.size() / static_cast<double>(subject.elements);
  const double room = std::max(measure(grouped(subject.elements), font.size) + kBetweenTicks * font.size,
                               area.plot.size() / 12);
  const auto step = static_cast<std::uint64_t>(std::max(1.0, roundStep(room / unit)));
  const double y = top + 0.3 * font.size;
  const double labels = y + kTick * font.size;
  const double line = kLineHeight * font.size;
  std::vector<Line> lines{{{area.plot.from, y}, {area.plot.to, y}}};
  for (std::uint64_t count = 0; count <= subject.elements; count += step) {
    const double along = unit * static_cast<double>(count);
    const double x = subject.options.mirror ? area.plot.to - along : area.plot.from + along;
    lines.push_back({{x, y}, {x, labels}});
    const double half = measure(grouped(count), font.size) / 2;
    const double middle =
        std::max(area.plot.from - 0.3 * font.size + half, std::min(x, area.after.to - half));
    scene.marks.push_back({typeset({grouped(count)}, font, {middle, labels + line / 2}, Anchor::Middle),
                           Layer::Panels, "tick"});
  }
  scene.marks.push_back(
      {pathOf(lines), Layer::Panels, "axis", stroked(subject.inks.quiet, 0.06 * font.size)});
  const std::string title = scaleTitle(subject);
  const Span margin{area.before.from, area.before.to - 0.3 * font.size};
  const double bottom = labels + countOf(titleLines(subject, title, margin)) * line;
  drawTitle(subject, title, margin, bottom, Layer::Panels, scene);
  return bottom;
}

double drawCountsToScale(const Subject& subject, const PanelArea& area, double top, Scene& scene) {
  const Font font{(subject.smallPrint() + subject.smallestPrint()) / 2, subject.inks.text};
  const double line = kLineHeight * font.size;
  std::vector<ColumnLabel> labels;
  std::vector<Line> brackets;
  std::uint64_t counted = 0;
  const double foot = top + (subject.options.counts == Counts::Both ? 2 : 1) * line;
  for (int at = 0; at < countOf(area.columns); ++at) {
    const Span span = area.columns[at];
    const auto lines = countLines(subject, subject.columns()[at]);
    if (widest(lines, font.size) + kBetweenCounts * font.size > span.size()) continue;
    counted += subject.columns()[at].size;
    for (int i = 0; i < countOf(lines); ++i)
      labels.push_back(
          {at, typeset({lines[i]}, font, {span.middle(), top + (i + 0.5) * line}, Anchor::Middle)});
    brackets.push_back({{span.from + 0.08 * font.size, foot}, {span.to - 0.08 * font.size, foot}});
  }
  const bool useful =
      subject.rows.size() <= kMostRowsUnderCounts &&
      static_cast<double>(counted) >= kLeastShareCounted * static_cast<double>(subject.elements);
  if (labels.empty() || !(useful || subject.options.columnLabels == ColumnLabels::Sizes)) return top;
  scene.columnLabels = std::move(labels);
  scene.marks.push_back(
      {pathOf(brackets), Layer::Header, "bracket", stroked(subject.inks.bar, 0.09 * font.size)});
  return foot;
}

}  // namespace linsets::scene
