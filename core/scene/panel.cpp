#include "scene/panel.hpp"

#include <algorithm>

#include "scene/category_tracks.hpp"
#include "scene/element_lists.hpp"
#include "scene/tracks.hpp"

namespace linsets::scene {

Span PanelArea::spanOf(Range range) const {
  return {std::min(columns[range.first].from, columns[range.last].from),
          std::max(columns[range.first].to, columns[range.last].to)};
}

double drawPanels(const Subject& subject, const PanelArea& area, double top, Scene& scene) {
  for (const Panel panel : {drawStack, drawElementLists, drawMultiples, drawTracks})
    top = panel(subject, area, top, scene);
  return top;
}

std::vector<std::string> titleLines(const Subject& subject, const std::string& title, Span margin) {
  // A space at the end of a line takes no room, though `wrap` counts it.
  const double size = subject.smallPrint();
  std::vector<std::string> lines = wrap(title + " ", {size}, margin.size() + measure(" ", size));
  if (widest(lines, size) > margin.size() + measure(" ", size) + 1e-6 ||
      std::any_of(lines.begin(), lines.end(), [](const std::string& line) { return line.back() != ' '; }))
    return wrap(title, {size}, margin.size());
  lines.back().pop_back();
  return lines;
}

void drawTitle(const Subject& subject, const std::string& title, Span margin, double bottom, Layer layer,
               Scene& scene) {
  const auto lines = titleLines(subject, title, margin);
  const double height = static_cast<double>(lines.size()) * kLineHeight * subject.smallPrint();
  const Font font{subject.smallPrint(), subject.inks.quiet};
  scene.marks.push_back(
      {typeset(lines, font, {margin.to, bottom - height / 2}, Anchor::End), layer, "axis-title"});
}

double roundStep(double least) {
  double power = 1;
  while (power > least && power > 1e-300) power /= 10;
  while (10 * power <= least && power < 1e300) power *= 10;
  for (const double factor : {1, 2, 5}) {
    if (factor * power >= least) return factor * power;
  }
  return 10 * power;
}

}  // namespace linsets::scene
