#include "scene/bars.hpp"

#include <algorithm>

#include "model/matrix.hpp"

namespace linsets::scene {
namespace {

constexpr double kBarShare = 0.72;  ///< Of its column's width.
// In ems.
constexpr double kWidestBar = 3.6;
constexpr double kLowestBar = 0.06;  ///< So that a single element among thousands still shows.
constexpr double kHairline = 0.05;

/// With their baseline at y = 0.
std::vector<Box> barsOf(const Subject& subject, const PanelArea& area, double height) {
  const double unit = height / static_cast<double>(largestSize(subject));
  std::vector<Box> bars;
  for (int at = 0; at < countOf(area.columns); ++at) {
    const auto size = static_cast<double>(subject.columns()[at].size);
    const double width = std::min(kBarShare * area.columns[at].size(), kWidestBar * subject.em());
    const double tall = size == 0 ? 0 : std::max(size * unit, kLowestBar * subject.em());
    bars.push_back({area.columns[at].middle() - width / 2, -tall, width, tall});
  }
  return bars;
}

void drawAxis(const Subject& subject, const PanelArea& area, double baseline, double height, Scene& scene) {
  const auto largest = static_cast<double>(largestSize(subject));
  const auto step = static_cast<std::uint64_t>(
      std::max(1.0, roundStep(largest * std::min(0.5, 2 * subject.smallPrint() / height))));
  std::vector<Line> grid;
  for (std::uint64_t size = step; size <= largestSize(subject); size += step) {
    const double y = baseline - height * static_cast<double>(size) / largest;
    grid.push_back({{area.plot.from, y}, {area.plot.to, y}});
    const Font font{subject.smallPrint(), subject.inks.quiet};
    scene.marks.push_back(
        {typeset({grouped(size)}, font, {area.after.from, y}, Anchor::Start), Layer::Header, "tick"});
  }
  scene.marks.push_back(
      {pathOf(grid), Layer::Guides, "grid", stroked(subject.inks.guide, kHairline * subject.em())});
}

/// A thin line from a bar up to its raised count, unless another count is in the way.
void addLeader(const std::vector<CountPlace>& places, int at, const Box& bar, double baseline, double size,
               std::vector<Line>& leaders) {
  const double x = bar.x + bar.width / 2;
  const Span gap{bar.height + 0.15 * size, places[at].height.from};
  const auto inTheWay = [&](const CountPlace& other) {
    return other.along.from < x && x < other.along.to && other.height.from < gap.to &&
           other.height.to > gap.from;
  };
  if (gap.size() > 0.6 * size && std::none_of(places.begin(), places.end(), inTheWay))
    leaders.push_back({{x, baseline - gap.from}, {x, baseline - gap.to}});
}

void drawCounts(const Subject& subject, const ColumnCounts& counts, const std::vector<CountPlace>& places,
                const std::vector<Box>& bars, double baseline, Scene& scene) {
  const double step = kLineHeight * counts.size;
  std::vector<Line> leaders;
  for (int at = 0; at < countOf(places); ++at) {
    const HighlightedColumns* highlight = subject.highlightOf(at);
    for (int line = 0; line < countOf(counts.lines[at]); ++line) {
      const Font font{counts.size, highlight   ? highlight->color
                                   : line == 0 ? subject.inks.text
                                               : subject.inks.quiet};
      const Point middle{places[at].along.middle(), baseline - places[at].height.to + (line + 0.5) * step};
      scene.columnLabels.push_back({at, typeset({counts.lines[at][line]}, font, middle, Anchor::Middle)});
    }
    addLeader(places, at, bars[at], baseline, counts.size, leaders);
  }
  if (!leaders.empty()) {
    scene.marks.push_back(
        {pathOf(leaders), Layer::Guides, "leader", stroked(subject.inks.paleBar, kHairline * subject.em())});
  }
}

}  // namespace

std::uint64_t largestSize(const Subject& subject) {
  std::uint64_t largest = 1;
  for (const Column& column : subject.columns()) largest = std::max(largest, column.size);
  return largest;
}

std::string barsTitle(const Subject& subject) {
  const std::string own = oneLine(subject.options.axisTitle);
  return own.empty() ? capitalized(subject.noun()) + " in exactly these sets" : own;
}

double drawBars(const Subject& subject, const PanelArea& area, const ColumnCounts& counts, double top,
                double height, Scene& scene) {
  const std::vector<Box> bars = barsOf(subject, area, height);
  const auto places = counts.size > 0 ? placeCounts(counts, area, bars) : std::vector<CountPlace>{};
  const std::string title = barsTitle(subject);
  const double line = kLineHeight * subject.smallPrint();
  double depth = std::max(height + line / 2, countOf(titleLines(subject, title, area.before)) * line);
  for (const CountPlace& place : places) depth = std::max(depth, place.height.to);
  const double baseline = top + depth;

  for (int at = 0; at < countOf(bars); ++at) {
    const HighlightedColumns* highlight = subject.highlightOf(at);
    Box bar = bars[at];
    bar.y += baseline;
    scene.marks.push_back({Rectangle{bar}, Layer::Header, "bar",
                           filled(highlight ? highlight->color : subject.inks.bar), -1, at});
  }
  if (places.empty()) drawAxis(subject, area, baseline, height, scene);
  drawCounts(subject, counts, places, bars, baseline, scene);
  drawTitle(subject, title, area.before, baseline, Layer::Header, scene);
  return baseline;
}

}  // namespace linsets::scene
