#include "scene/margins.hpp"

#include <algorithm>

#include "model/matrix.hpp"
#include "scene/set_attributes.hpp"

namespace linsets::scene {
namespace {

constexpr std::string_view kSizeTitle = "Set size";
constexpr std::size_t kMostRowsInFullSize = 20;
constexpr std::size_t kShortestPrefix = 3;
/// In ems: prefixes are worth removing only from names as long as this.
constexpr double kLongName = 9;
constexpr double kWidestNames = 30;
constexpr double kAfterBar = 0.3;
/// Of the figure's width.
constexpr double kShareForNames = 0.42;
/// With many rows, the longest few names wrap before they widen the margin for all.
constexpr double kShareUnwrapped = 0.95;

/// The words that all names start with, up to a separator. Every name keeps more than a number.
std::string sharedPrefix(const Subject& subject) {
  if (subject.rows.size() < 3) return "";
  std::string_view prefix = subject.rows.front().front().name;
  double longest = 0;
  for (const auto& row : subject.rows) {
    const std::string& name = row.front().name;
    longest = std::max(longest, measure(name, 1));
    const std::size_t lastWord = std::min(name.size(), name.find_last_not_of("0123456789 _-.:/|"));
    std::size_t same = 0;
    while (same < std::min(prefix.size(), lastWord) && prefix[same] == name[same]) ++same;
    prefix = prefix.substr(0, same);
  }
  prefix = prefix.substr(0, prefix.find_last_of("_ :/|") + 1);
  return prefix.size() >= kShortestPrefix && longest >= kLongName ? std::string(prefix) : "";
}

double longestWord(const std::string& text, double size) {
  double longest = 0;
  for (std::size_t from = 0; from < text.size();) {
    const std::size_t to = std::min(text.size(), text.find(' ', from));
    longest = std::max(longest, measure(text.substr(from, to - from), size));
    from = to + 1;
  }
  return longest;
}

std::string sizeOf(const Subject& subject, const ShownSet& set) {
  const Incidence& incidence = subject.layout.incidence;
  const std::uint64_t size = incidence.sets[set.placed.set].size;
  if (!subject.options.percentages) return grouped(size);
  return grouped(size) + " · " +
         percentage(size, std::max(size, subject.elements + incidence.hidden.elements));
}

double barLength(const Subject& subject, const ShownSet& set, double longest) {
  std::uint64_t largest = 1;
  const auto& sets = subject.layout.incidence.sets;
  for (const auto& row : subject.rows) largest = std::max(largest, sets[row.front().placed.set].size);
  return longest * static_cast<double>(sets[set.placed.set].size) / static_cast<double>(largest);
}

void planNames(const Subject& subject, const std::string& title, double width, Margins& margins) {
  const double em = subject.em();
  std::vector<std::string> names;
  std::vector<double> widths;
  for (const auto& row : subject.rows)
    widths.push_back(measure(names.emplace_back(row.front().name.substr(margins.prefix.size())), 1));
  std::sort(widths.begin(), widths.end());
  double ems = widths.empty() ? 0 : widths.back();
  if (widths.size() > kMostRowsInFullSize) {
    const double usual =
        widths[static_cast<std::size_t>(kShareUnwrapped * static_cast<double>(widths.size()))];
    if (ems > std::max(1.25 * usual, kLongName)) ems = std::max({usual, ems / 2, kLongName});
  }
  const double most = width > 0 ? kShareForNames * width : kWidestNames * em;
  // Smaller type comes before wrapped names.
  const double usualSize = widths.size() > kMostRowsInFullSize ? subject.smallPrint() : em;
  margins.fontSize =
      std::clamp(most / std::max(ems, 1.0), std::max(subject.smallestPrint(), 0.85 * usualSize), usualSize);

  const double small = subject.smallPrint();
  // A short title stays on one line, and a long one takes two, if that costs little of the width.
  const double whole = measure(title, small) + 0.35 * small;
  const double forTitle =
      std::max(longestWord(title, small) + 0.35 * small,
               std::min(whole < 9 * em ? whole : 0.6 * whole, width > 0 ? 0.12 * width : 9 * em));
  margins.before = std::min(most, std::max(ems * margins.fontSize, forTitle)) + 1e-3;
  for (const std::string& name : names)
    margins.names.push_back(wrap(name, {margins.fontSize}, margins.before));
}

}  // namespace

Margins planMargins(const Subject& subject, const std::string& title, double width) {
  Margins margins{.prefix = sharedPrefix(subject)};
  planNames(subject, title, width, margins);
  for (const auto& row : subject.rows) margins.headings.push_back(row.front().heading);
  const double em = subject.em();
  const bool narrow = width > 0 && width < 45 * em;
  margins.sizeFont = narrow ? subject.smallestPrint() : std::min(margins.fontSize, subject.smallPrint());
  margins.longestBar = width > 0 ? std::clamp(0.07 * width - em, em, 6 * em) : 5 * em;
  margins.after = measure(kSizeTitle, margins.sizeFont);
  for (const auto& row : subject.rows) {
    margins.after =
        std::max(margins.after, barLength(subject, row.front(), margins.longestBar) + kAfterBar * em +
                                    measure(sizeOf(subject, row.front()), margins.sizeFont));
  }
  // The bars' axis has its numbers in this margin too.
  for (const Column& column : subject.columns())
    margins.after = std::max(margins.after, measure(grouped(column.size), subject.smallPrint()));
  return margins;
}

void drawMargins(const Subject& subject, const Margins& margins, const PanelArea& area,
                 const std::vector<Span>& rows, Scene& scene) {
  const Font quiet{margins.sizeFont, subject.inks.quiet};
  for (int at = 0; at < countOf(rows); ++at) {
    const ShownSet& set = subject.rows[at].front();
    const double y = rows[at].middle();
    const double length = barLength(subject, set, margins.longestBar);
    const double thickness = 0.72 * margins.fontSize;
    scene.sets[at].label =
        typeset(margins.names[at], {margins.fontSize, subject.inks.text}, {area.before.to, y}, Anchor::End);
    scene.sets[at].count = typeset({sizeOf(subject, set)}, quiet,
                                   {area.after.from + length + kAfterBar * subject.em(), y}, Anchor::Start);
    scene.marks.push_back({Rectangle{{area.after.from, y - thickness / 2, length, thickness}}, Layer::Sets,
                           "set-size", filled(subject.inks.paleBar), at});
  }
  drawGroupHeadings(subject, margins.fontSize, {area.before.from, area.plot.to}, rows, scene);
  if (rows.empty()) return;
  const Point above{area.after.from, rows.front().from - 0.7 * quiet.size};
  scene.marks.push_back(
      {typeset({std::string(kSizeTitle)}, quiet, above, Anchor::Start), Layer::Header, "axis-title"});
}

double drawPrefix(const Subject& subject, const Margins& margins, const PanelArea& area, double top,
                  Scene& scene) {
  if (margins.prefix.empty()) return top;
  const Font font{margins.fontSize, subject.inks.quiet};
  const auto lines = wrap(margins.prefix + "…", font, area.before.size());
  const double height = countOf(lines) * kLineHeight * font.size;
  scene.marks.push_back(
      {typeset(lines, font, {area.before.to, top + height / 2}, Anchor::End), Layer::Header, "prefix"});
  return top + height;
}

}  // namespace linsets::scene
