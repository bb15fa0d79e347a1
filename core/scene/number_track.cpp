#include "scene/number_track.hpp"

#include <algorithm>
#include <cmath>

#include "arrange/colors_space.hpp"
#include "model/matrix.hpp"
#include "scene/number_text.hpp"
#include "scene/track_frame.hpp"

namespace linsets::scene {
namespace {

using statistics::GroupNumbers;
using statistics::Sample;

constexpr double kHeight = 7;  ///< In ems, as is the next.
constexpr double kWidestBox = 2.2;
constexpr double kFewestForBox = 5;
/// Beyond this many in a panel, dots that would lie on top of one another are drawn once.
constexpr std::size_t kMostDots = 5000;
constexpr double kGoldenRatio = 0.6180339887498949;

struct Axis {
  bool logarithmic = false;
  Span range;  ///< Of the values, or of their logarithms.

  double of(double value) const { return logarithmic ? std::log10(value) : value; }
};

/// Logarithmic for positive values with a long tail, which would press all boxes flat.
Axis axisOf(const Sample& all) {
  const Sample sorted = statistics::tallied(all);
  const auto box = statistics::boxOf(sorted);
  if (!box) return {false, {0, 1}};
  const double least = sorted.front().value;
  const double most = sorted.back().value;
  Axis axis{least > 0 && most >= 100 * least && most > 8 * box->upperQuartile};
  axis.range = {axis.of(least), axis.of(most)};
  const double room = least == most ? std::max(1.0, std::abs(least) * 1e-3) : 0.03 * axis.range.size();
  axis.range = {axis.range.from - room, axis.range.to + room};
  return axis;
}

std::vector<Tick> ticksOf(const Axis& axis) {
  std::vector<Tick> ticks = roundTicks(axis.range, 5, axis.logarithmic ? 1 : 0);
  for (Tick& tick : ticks) {
    if (axis.logarithmic) tick.label = roundedText(std::pow(10.0, tick.value), 1);
  }
  return ticks;
}

class Painter {
 public:
  Painter(const Subject& subject, const PanelArea& area, const Axis& axis, const TrackScale& scale,
          bool crowded, Scene& scene)
      : subject_(subject), area_(area), axis_(axis), scale_(scale), crowded_(crowded), scene_(scene) {}

  void drawBox(int column, const statistics::Box& box) const {
    const Span along = barSpan(subject_, area_, column, kWidestBox);
    const double x = along.middle();
    scene_.marks.push_back({pathOf({{{x, y(box.low)}, {x, y(box.high)}}}), Layer::Panels, "whisker",
                            stroked(subject_.inks.quiet, std::min(0.07 * subject_.em(), along.size() / 3)),
                            -1, column});
    addBar(along, {y(box.upperQuartile), y(box.lowerQuartile)}, "box", filled(shade(0.42)), column, scene_);
    drawMedian(column, box);
    Sample outliers;
    for (const double value : box.outliers) outliers.push_back({value});
    drawDots(column, outliers, 0, "outlier");
  }

  void drawStrip(int column, const Sample& sample, const statistics::Box& box) const {
    drawDots(column, crowded_ ? statistics::tallied(sample) : sample, 0.8, "value");
    if (box.count > 2) drawMedian(column, box);
  }

 private:
  double y(double value) const { return scale_.y(axis_.of(value)); }
  std::string shade(double share) const {
    return arrange::mix(subject_.inks.block, subject_.inks.background, share);
  }

  void drawMedian(int column, const statistics::Box& box) const {
    const double half = 0.07 * subject_.em();
    addBar(barSpan(subject_, area_, column, kWidestBox), {y(box.median) - half, y(box.median) + half},
           "median", filled(subject_.inks.text), column, scene_);
  }

  /// `scatter` is the share of the box's width over which they spread.
  void drawDots(int column, const Sample& sample, double scatter, const char* role) const {
    const Span along = barSpan(subject_, area_, column, kWidestBox);
    const bool few = sample.size() < 30 && scatter > 0;
    const double radius =
        std::clamp(along.size() / 3, 0.05 * subject_.em(), (few ? 0.17 : 0.1) * subject_.em());
    double last = HUGE_VAL;
    double turn = 0.5;
    for (const statistics::Observation& observation : sample) {
      const double height = y(observation.value);
      if ((crowded_ || scatter == 0) && std::abs(height - last) < radius / 2) continue;
      last = height;
      const Point center{along.middle() + (turn - 0.5) * scatter * along.size(), height};
      turn = std::fmod(turn + kGoldenRatio, 1);
      scene_.marks.push_back({Circle{center, radius}, Layer::Panels, role, filled(shade(0.65)), -1, column});
    }
  }

  const Subject& subject_;
  const PanelArea& area_;
  const Axis& axis_;
  const TrackScale& scale_;
  bool crowded_;
  Scene& scene_;
};

/// A line with each column's count of missing values, or with their share as a bar where counts have no room.
double drawMissing(const Subject& subject, const PanelArea& area, const std::vector<GroupNumbers>& columns,
                   double top, Scene& scene) {
  const Font font{subject.smallestPrint(), subject.inks.quiet};
  std::uint64_t total = 0;
  bool countsFit = true;
  for (int at = 0; at < countOf(columns); ++at) {
    const auto missing = static_cast<std::uint64_t>(columns[at].missing);
    total += missing;
    countsFit =
        countsFit && (missing == 0 || measure(grouped(missing), font.size) < 0.95 * area.columns[at].size());
  }
  if (total == 0) return top;
  const Span line{top + 0.4 * subject.em(), top + 0.4 * subject.em() + kLineHeight * subject.smallPrint()};
  for (int at = 0; at < countOf(columns); ++at) {
    if (columns[at].missing == 0) continue;
    const double share = columns[at].missing / static_cast<double>(subject.columns()[at].size);
    const std::string count = grouped(static_cast<std::uint64_t>(columns[at].missing));
    if (countsFit) {
      const Text text = typeset({count}, font, {area.columns[at].middle(), line.middle()}, Anchor::Middle);
      scene.marks.push_back({text, Layer::Panels, "missing", {}, -1, at});
    } else {
      const Span height{line.to - std::max(0.1, share) * line.size(), line.to};
      addBar(barSpan(subject, area, at, HUGE_VAL), height, "missing", filled(subject.inks.paleBar), at,
             scene);
    }
  }
  const std::string title = grouped(total) + " missing";
  if (countsFit && measure(title, subject.smallPrint()) <= area.before.size()) {
    drawTitle(subject, title, area.before, line.to, Layer::Panels, scene);
    return line.to;
  }
  const char* legend =
      countsFit ? ", counted under each column." : "; grey bars give their share of each column.";
  return drawTrackNote(subject, area, title + legend, line.to, scene);
}

}  // namespace

double drawNumberTrack(const Subject& subject, const PanelArea& area, const std::string& title,
                       const std::vector<double>& numbers, NumberPlot plot, double top, Scene& scene) {
  const Dataset& data = dataFor(subject, "track");
  const auto columns =
      statistics::numbersByGroup(data, numbers, elementsByColumn(subject, data), area.columns.size());
  Sample all;
  for (const GroupNumbers& column : columns)
    all.insert(all.end(), column.sample.begin(), column.sample.end());
  const Axis axis = axisOf(all);
  const TrackScale scale =
      drawTrackFrame(subject, area, title + (axis.logarithmic ? " (log scale)" : ""), axis.range,
                     all.empty() ? std::vector<Tick>{} : ticksOf(axis), top, kHeight, scene);
  const Painter painter(subject, area, axis, scale, all.size() > kMostDots, scene);
  for (int at = 0; at < countOf(columns); ++at) {
    const auto box = statistics::boxOf(columns[at].sample);
    if (!box) continue;
    if (plot == NumberPlot::Strip || (plot == NumberPlot::Auto && box->count < kFewestForBox)) {
      painter.drawStrip(at, columns[at].sample, *box);
    } else {
      painter.drawBox(at, *box);
    }
  }
  return drawMissing(subject, area, columns, scale.height.to + 0.3 * subject.em(), scene);
}

}  // namespace linsets::scene
