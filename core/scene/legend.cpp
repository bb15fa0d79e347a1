#include "scene/legend.hpp"

#include <algorithm>

#include "arrange/colors_space.hpp"
#include "model/matrix.hpp"

namespace linsets::scene {
namespace {

/// Okabe and Ito's, which people with any common colour blindness tell apart, with wine in place of black.
constexpr const char* kLegendColors[kMostCategories] = {"#0072b2", "#e69f00", "#009e73", "#cc79a7",
                                                        "#56b4e9", "#d55e00", "#e0d33a", "#882255"};

}  // namespace

std::vector<LegendEntry> legendOf(const Subject& subject, const statistics::Categories& categories) {
  const Inks& inks = subject.inks;
  const bool grey = subject.options.palette == arrange::Palette::Grey;
  const int count = countOf(categories.names);
  std::vector<LegendEntry> entries;
  for (int at = 0; at < count; ++at) {
    const double share = count == 1 ? 1 : 0.28 + 0.72 * at / (count - 1);
    std::string color = kLegendColors[at % kMostCategories];
    if (categories.hasOther && at == count - 1) color = arrange::mix(inks.bar, inks.background, 0.6);
    if (categories.ordered || grey)
      color = arrange::mix(grey ? inks.text : inks.block, inks.background, share);
    entries.push_back({oneLine(categories.names[at]), filled(color)});
  }
  entries.push_back({"missing", filled(inks.paleBar, 1)});
  return entries;
}

double drawLegend(const Subject& subject, const std::string& title, const std::vector<LegendEntry>& entries,
                  Span span, double top, Scene& scene) {
  const double size = subject.smallPrint();
  const double line = 1.4 * size;
  Point at{span.from, top + 0.45 * size + line / 2};
  const auto place = [&](const std::string& words, double indent, const std::string& color) {
    const auto lines = wrap(words, {size}, std::max(size, span.size() - indent));
    const double width = indent + widest(lines, size);
    if (at.x > span.from && at.x + width > span.to) at = {span.from, at.y + line};
    const Point start = at;
    const double extra = (countOf(lines) - 1) * kLineHeight * size;
    const Text text = typeset(lines, {size, color}, {at.x + indent, at.y + extra / 2}, Anchor::Start);
    scene.marks.push_back({text, Layer::Panels, "legend"});
    at = {extra > 0 ? span.to : at.x + width + size, at.y + extra};
    return start;
  };
  if (!title.empty()) place(oneLine(title), 0, subject.inks.quiet);
  for (const LegendEntry& entry : entries) {
    const Point start = place(entry.name, 1.2 * size, subject.inks.text);
    const Box swatch{start.x, start.y - 0.45 * size, 0.9 * size, 0.9 * size};
    scene.marks.push_back({Rectangle{swatch}, Layer::Panels, "legend-swatch", entry.paint});
  }
  return at.y + line / 2;
}

}  // namespace linsets::scene
