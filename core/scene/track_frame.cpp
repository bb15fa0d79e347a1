#include "scene/track_frame.hpp"

#include <algorithm>
#include <cmath>

#include "model/error.hpp"
#include "model/matrix.hpp"
#include "model/option_name.hpp"
#include "scene/number_text.hpp"

namespace linsets::scene {
namespace {

/// Whether the title stands in the margin with no word broken.
bool fitsMargin(const Subject& subject, const std::string& title, Span margin, double height) {
  if (margin.size() < 2 * subject.em()) return false;
  const auto lines = titleLines(subject, title, margin);
  const auto endsWord = [](const std::string& line) { return line.ends_with(' '); };
  return std::all_of(lines.begin(), lines.end() - 1, endsWord) &&
         countOf(lines) * kLineHeight * subject.smallPrint() <= height;
}

}  // namespace

TrackScale drawTrackFrame(const Subject& subject, const PanelArea& area, const std::string& title,
                          Span values, const std::vector<Tick>& ticks, double top, double ems, Scene& scene) {
  const Font font{subject.smallPrint(), subject.inks.quiet};
  const double height = ems * subject.em();
  const std::string words = oneLine(title);
  top += subject.em();
  if (fitsMargin(subject, words, area.before, height)) {
    const double textHeight = countOf(titleLines(subject, words, area.before)) * kLineHeight * font.size;
    drawTitle(subject, words, area.before, top + (height + textHeight) / 2, Layer::Panels, scene);
  } else {
    const Text text =
        paragraph(words, font, {area.before.from, top - 0.4 * font.size}, area.after.to - area.before.from);
    scene.marks.push_back({text, Layer::Panels, "axis-title"});
    top += text.box.height + 0.3 * font.size;
  }

  const TrackScale scale{values, {top, top + height}};
  const bool aside = std::all_of(ticks.begin(), ticks.end(), [&](const Tick& tick) {
    return measure(tick.label, font.size) <= area.after.size();
  });
  std::vector<Line> grid;
  for (const Tick& tick : ticks) {
    const double y = scale.y(tick.value);
    grid.push_back({{area.plot.from, y}, {area.plot.to, y}});
    if (tick.label.empty()) continue;
    Text text = typeset({tick.label}, font, {aside ? area.after.from : area.after.to, y},
                        aside ? Anchor::Start : Anchor::End);
    text.plate = !aside;
    scene.marks.push_back({text, aside ? Layer::Panels : Layer::Key, "tick"});
  }
  if (!grid.empty())
    scene.marks.push_back(
        {pathOf(grid), Layer::Guides, "grid", stroked(subject.inks.guide, 0.05 * subject.em())});
  return scale;
}

std::vector<Tick> roundTicks(Span values, int most, double leastStep) {
  const double step = roundStep(std::max(leastStep, values.size() / most * 1.001));
  const int decimals = -static_cast<int>(std::floor(std::log10(step) + 1e-9));
  const double first = std::ceil(values.from / step - 1e-9);
  std::vector<Tick> ticks;
  for (int at = 0; at < most && (first + at) * step <= values.to + 1e-9 * step; ++at)
    ticks.push_back({(first + at) * step, decimalText((first + at) * step, decimals)});
  return ticks;
}

Span barSpan(const Subject& subject, const PanelArea& area, int column, double widestEms) {
  const Span span = area.columns[column];
  const double width = std::min(0.72 * span.size(), widestEms * subject.em());
  return {span.middle() - width / 2, span.middle() + width / 2};
}

void addBar(Span along, Span height, const char* role, Paint paint, int column, Scene& scene) {
  const Box box{along.from, std::min(height.from, height.to), along.size(), std::abs(height.size())};
  scene.marks.push_back({Rectangle{box}, Layer::Panels, role, std::move(paint), -1, column});
}

Span captionSpan(const Subject& subject, const PanelArea& area) {
  return {area.plot.size() < 35 * subject.em() ? area.before.from : area.plot.from, area.after.to};
}

double drawTrackNote(const Subject& subject, const PanelArea& area, const std::string& note, double top,
                     Scene& scene) {
  const Span span = captionSpan(subject, area);
  const Font font{subject.smallPrint(), subject.inks.quiet};
  const Text text = paragraph(note, font, {span.from, top + 0.7 * font.size}, span.size());
  scene.marks.push_back({text, Layer::Panels, "track-note"});
  return text.box.y + text.box.height;
}

const Dataset& dataFor(const Subject& subject, const char* option) {
  if (subject.data) return *subject.data;
  throw Error(ErrorKind::Usage,
              optionName(option) + " needs the data, which a layout does not hold. Use plot.");
}

statistics::Groups elementsByColumn(const Subject& subject, const Dataset& data) {
  std::vector<std::vector<ColumnId>> sources;
  for (const Column& column : subject.columns()) sources.push_back(column.sources);
  return statistics::groupsOf(data, sources);
}

}  // namespace linsets::scene
