#include "scene/category_tracks.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "model/matrix.hpp"
#include "read/name_index.hpp"
#include "scene/legend.hpp"
#include "scene/track_frame.hpp"

namespace linsets::scene {
namespace {

/// A count for each entry of a legend, so the last is of the missing values.
using Tally = std::vector<double>;

double sumOf(const Tally& counts) { return std::accumulate(counts.begin(), counts.end(), 0.0); }

void add(Tally& total, const Tally& counts) {
  total.resize(counts.size());
  for (std::size_t at = 0; at < counts.size(); ++at) total[at] += counts[at];
}

struct Split {
  statistics::Categories categories;
  std::vector<LegendEntry> legend;
  std::vector<Tally> columns;
  Tally total;  ///< Of the columns shown.

  std::vector<Tally> countsOf(const Dataset& data, const statistics::Groups& groups,
                              std::size_t count) const {
    std::vector<Tally> all;
    for (statistics::GroupCounts& group : statistics::countsByGroup(data, categories, groups, count))
      all.emplace_back(std::move(group.counts)).push_back(group.missing);
    return all;
  }
};

Split splitOf(const Subject& subject, const Attribute& attribute) {
  Split split{statistics::categoriesOf(attribute.values, kMostCategories)};
  split.legend = legendOf(subject, split.categories);
  split.columns =
      split.countsOf(*subject.data, elementsByColumn(subject, *subject.data), subject.columns().size());
  split.total.resize(split.legend.size());
  for (const Tally& column : split.columns) add(split.total, column);
  return split;
}

/// The entries that `drawn` counts, with the number of the missing values.
std::vector<LegendEntry> entriesOf(const Split& split, const Tally& drawn) {
  std::vector<LegendEntry> entries;
  for (std::size_t at = 0; at < drawn.size(); ++at) {
    if (drawn[at] > 0) entries.push_back(split.legend[at]);
  }
  if (drawn.back() > 0) entries.back().name += " (" + grouped(static_cast<std::uint64_t>(drawn.back())) + ")";
  return entries;
}

/// Covers a bar with a segment for each category: from its foot upwards, or from its left end.
void addSegments(const Mark& bar, const Tally& counts, const Split& split, bool upright, Scene& scene) {
  const Box whole = std::get<Rectangle>(bar.shape).box;
  const double total = sumOf(counts);
  double done = 0;
  for (std::size_t at = 0; at < counts.size(); ++at) {
    if (counts[at] == 0) continue;
    const double share = counts[at] / total;
    const Box box =
        upright ? Box{whole.x, whole.y + (1 - done - share) * whole.height, whole.width, share * whole.height}
                : Box{whole.x + done * whole.width, whole.y, share * whole.width, whole.height};
    scene.marks.push_back(
        {Rectangle{box}, bar.layer, "segment", split.legend[at].paint, bar.set, bar.column});
    done += share;
  }
}

/// The counts of each of the scene's sets, in the whole data as its size is.
std::vector<Tally> countsOfSets(const Dataset& data, const Split& split, const Scene& scene) {
  statistics::Groups groups;
  for (const ColumnId column : data.columnOf) groups.push_back(static_cast<int>(column));
  const std::vector<Tally> columns = split.countsOf(data, groups, data.incidence.columns.size());
  read::NameIndex drawn;
  for (const DrawnSet& set : scene.sets) drawn.add(set.name);
  std::vector<Tally> sets(scene.sets.size());
  const auto columnsOf = columnsOfSets(data.incidence);
  for (const SetId set : columnsOf.ids()) {
    const std::uint32_t place = drawn.find(data.incidence.sets[set].name);
    if (place == read::NameIndex::kAbsent) continue;
    for (const ColumnId column : columnsOf[set]) add(sets[place], columns[indexOf(column)]);
  }
  return sets;
}

/// Whether every count of the small multiples has room above its own column.
bool countsFit(const Split& split, const PanelArea& area, double size) {
  for (std::size_t at = 0; at < split.columns.size(); ++at) {
    const double largest = *std::max_element(split.columns[at].begin(), split.columns[at].end());
    if (measure(grouped(static_cast<std::uint64_t>(largest)), size) > 0.95 * area.columns[at].size())
      return false;
  }
  return true;
}

}  // namespace

double drawShares(const Subject& subject, const PanelArea& area, const Attribute& attribute, double top,
                  Scene& scene) {
  const Split split = splitOf(subject, attribute);
  const Span height = drawTrackFrame(subject, area, attribute.name, {0, 1},
                                     {{0, "0%"}, {0.5, "50%"}, {1, "100%"}}, top, 5, scene)
                          .height;
  for (int at = 0; at < countOf(split.columns); ++at) {
    const Span along =
        scene.arrangement == Arrangement::Bars ? barSpan(subject, area, at, 3.6) : area.columns[at];
    const Mark bar{
        Rectangle{{along.from, height.from, along.size(), height.size()}}, Layer::Panels, "", {}, -1, at};
    addSegments(bar, split.columns[at], split, true, scene);
  }
  return drawLegend(subject, "", entriesOf(split, split.total), captionSpan(subject, area),
                    height.to + 0.2 * subject.em(), scene);
}

double drawStack(const Subject& subject, const PanelArea& area, double top, Scene& scene) {
  if (subject.options.stack.empty()) return top;
  const Dataset& data = dataFor(subject, "stack");
  const Attribute& attribute = statistics::findAttribute(data.attributes, subject.options.stack, "stack");
  const Split split = splitOf(subject, attribute);
  const std::vector<Tally> sets = countsOfSets(data, split, scene);
  const std::size_t before = scene.marks.size();
  for (std::size_t at = 0; at < before; ++at) {
    const bool upright = scene.marks[at].role == "bar";
    if (!upright && scene.marks[at].role != "set-size") continue;
    const Mark bar = scene.marks[at];
    addSegments(bar, upright ? split.columns[bar.column] : sets[bar.set], split, upright, scene);
  }
  if (scene.arrangement != Arrangement::Bars) return drawShares(subject, area, attribute, top, scene);
  // The sets' bars may hold categories that no column shown has.
  Tally drawn = split.total;
  for (const Tally& set : sets) {
    for (std::size_t at = 0; at + 1 < set.size(); ++at) drawn[at] += set[at];
  }
  return drawLegend(subject, "Bars by " + attribute.name, entriesOf(split, drawn), captionSpan(subject, area),
                    top + 0.2 * subject.em(), scene);
}

double drawMultiples(const Subject& subject, const PanelArea& area, double top, Scene& scene) {
  constexpr double kHeight = 4.2;  // In ems.
  if (subject.options.splitBy.empty()) return top;
  const Attribute& attribute =
      statistics::findAttribute(dataFor(subject, "splitBy").attributes, subject.options.splitBy, "splitBy");
  const Split split = splitOf(subject, attribute);
  // Where widths give the sizes, heights give shares, so that each count is an area.
  const bool asShares = scene.arrangement == Arrangement::ToScale;
  const Font font{std::max(subject.smallestPrint(), 0.9 * subject.smallPrint()), subject.inks.text};
  const bool counted = !asShares && countsFit(split, area, font.size);
  double largest = 1;
  for (const Tally& column : split.columns) {
    if (!asShares) largest = std::max(largest, *std::max_element(column.begin(), column.end()));
  }
  const double headroom = counted ? kLineHeight * font.size / (kHeight * subject.em()) : 0;
  std::vector<Tick> ticks = counted ? std::vector<Tick>{Tick{}} : roundTicks({0, largest}, 3, 1);
  if (asShares) ticks = {{0, "0%"}, {1, "100%"}};

  top =
      drawTrackNote(subject, area,
                    "By " + oneLine(attribute.name) + ", all to one scale:", top + 0.3 * subject.em(), scene);
  for (std::size_t category = 0; category < split.legend.size(); ++category) {
    if (split.total[category] == 0) continue;
    const LegendEntry& entry = split.legend[category];
    const std::string title =
        entry.name + " (" + grouped(static_cast<std::uint64_t>(split.total[category])) + ")";
    const TrackScale scale =
        drawTrackFrame(subject, area, title, {0, largest / (1 - headroom)}, ticks, top, kHeight, scene);
    const bool stacked = attribute.name == subject.options.stack;
    for (int at = 0; at < countOf(split.columns); ++at) {
      const double count = split.columns[at][category];
      if (count == 0) continue;
      const double y = std::min(scale.y(asShares ? count / sumOf(split.columns[at]) : count),
                                scale.y(0) - 0.06 * subject.em());
      addBar(asShares ? area.columns[at] : barSpan(subject, area, at, 3.6), {y, scale.y(0)}, "multiple",
             stacked ? entry.paint : filled(subject.inks.bar), at, scene);
      if (!counted) continue;
      const Point above{area.columns[at].middle(), y - kLineHeight * font.size / 2};
      const Text text = typeset({grouped(static_cast<std::uint64_t>(count))}, font, above, Anchor::Middle);
      scene.marks.push_back({text, Layer::Panels, "multiple-count", {}, -1, at});
    }
    top = scale.height.to + 0.15 * subject.em();
  }
  return top + 0.35 * subject.em();
}

}  // namespace linsets::scene
