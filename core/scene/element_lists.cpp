#include "scene/element_lists.hpp"

#include <algorithm>

#include "model/matrix.hpp"
#include "scene/header.hpp"

namespace linsets::scene {
namespace {

/// Longer lists are drawn only when names are asked for.
constexpr int kLongestList = 12;
constexpr double kListGap = 0.7;  ///< In ems of the names.

int longestList(const Subject& subject) {
  int longest = 0;
  for (const Column& column : subject.columns()) longest = std::max(longest, countOf(column.names));
  return longest;
}

bool wantsLists(const Subject& subject) {
  const bool asked = subject.options.columnLabels == ColumnLabels::Names;
  return wantsNames(subject) && (asked || longestList(subject) <= kLongestList);
}

/// In ems.
double widestName(const Subject& subject) {
  double ems = 0;
  for (const Column& column : subject.columns()) ems = std::max(ems, widest(column.names, 1));
  return ems;
}

}  // namespace

double widthForElementLists(const Subject& subject, bool level) {
  if (!wantsLists(subject)) return 0;
  if (level) return (widestName(subject) + kListGap) * subject.smallPrint();
  return (std::min(widestName(subject), kLineHeight * longestList(subject)) + kListGap) *
         subject.smallestPrint();
}

double drawElementLists(const Subject& subject, const PanelArea& area, double top, Scene& scene) {
  if (scene.arrangement != Arrangement::Bars || area.columns.empty() || !wantsLists(subject)) return top;
  double width = area.plot.size();
  for (const Span column : area.columns) width = std::min(width, column.size());
  // Level names, one under the other, read best. Turned ones stand side by side.
  const double levelSize = width / (widestName(subject) + kListGap);
  const bool level = levelSize >= subject.smallestPrint() - 1e-6;
  const double turnedSize =
      width / (kLineHeight * longestList(subject) + (longestList(subject) > 1 ? kListGap : 0));
  const Font font{std::min(subject.smallPrint(), level ? levelSize : turnedSize), subject.inks.text};
  if (font.size < subject.smallestPrint() - 1e-6) return top;

  top += kListGap * font.size;
  const double step = kLineHeight * font.size;
  for (int at = 0; at < countOf(area.columns); ++at) {
    const auto& names = subject.columns()[at].names;
    const double x = area.columns[at].middle();
    for (int i = 0; i < countOf(names); ++i) {
      const std::string name = oneLine(names[i]);
      const Text text =
          level ? typeset({name}, font, {x, top + (i + 0.5) * step}, Anchor::Middle)
                : typeset({name}, font, {x + (i - (countOf(names) - 1) / 2.0) * step, top}, Anchor::End, -90);
      scene.marks.push_back({text, Layer::Panels, "element", {}, -1, at});
    }
  }
  return top + (level ? longestList(subject) * step : widestName(subject) * font.size);
}

}  // namespace linsets::scene
