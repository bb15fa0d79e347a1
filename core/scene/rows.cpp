#include "scene/rows.hpp"

#include <algorithm>
#include <cmath>

#include "scene/row_labels.hpp"

namespace linsets::scene {
namespace {

// In ems.
constexpr double kBlockThickness = 1.65;
constexpr double kRingThickness = 1.7;
constexpr double kThickestRow = 3;

/// In pixels: labels shrink no further.
constexpr double kSmallestFont = 6.5;

/// True when a link at the top or bottom passes another set's block.
bool linksPassBlocks(const std::vector<ShownSet>& sets, const Columns& columns) {
  for (std::size_t i = 0; i < sets.size() && sets.size() > 1; ++i) {
    if (sets[i].placed.link != Link::Top && sets[i].placed.link != Link::Bottom) continue;
    const Span range = columns.span(sets[i].placed.range);
    for (const ShownSet& other : sets) {
      for (const Range block : other.blocks) {
        const double at = columns.span(block).middle();
        if (&other != &sets[i] && at + (at < range.from ? columns.edges.back() : 0) < range.to &&
            at + columns.edges.back() > range.from)
          return true;
      }
    }
  }
  return false;
}

Rows stack(const Subject& subject, const Frame& frame, const Columns& columns, RowMetrics metrics,
           double margin) {
  Rows rows{metrics};
  KeyMarks marks(subject);
  for (const auto& sets : subject.rows) {
    RowPlan row;
    double thickness = metrics.thickness;
    double from = rows.depth();
    if (subject.labelsAside() && metrics.em > 0) {
      const auto lines = static_cast<double>(wrap(sets.front().label, {metrics.em}, margin).size());
      thickness = std::max(thickness, (lines * kLineHeight + 0.3) * metrics.em);
    } else if (!rows.plans.empty()) {
      from += metrics.gap();
    }
    if (linksPassBlocks(sets, columns)) row.rail = 1.75 * metrics.link();
    row.band = {from + row.rail, from + row.rail + thickness};
    row.end = row.band.to + row.rail;
    if (metrics.em == 0) {
      row.spots.assign(sets.size(), {.keyed = true});
    } else if (subject.labelsAside()) {
      row.spots.assign(sets.size(), {Placement::Margin});
    } else {
      labelRow(row, sets, frame, columns, metrics, marks);
    }
    rows.plans.push_back(std::move(row));
  }
  return rows;
}

/// The thickness that would serve best if there were room for it.
double idealThickness(const Subject& subject, const Frame& frame, const RowMetrics& usual, double room) {
  if (frame.orientation == Orientation::Horizontal) return usual.thickness;
  const double even = room / static_cast<double>(subject.rows.size()) - usual.gap();
  if (frame.circular()) return std::clamp(0.62 * even, usual.thickness, kThickestRow * usual.em);
  // Upright rows that are as wide as their labels need no turned text.
  double level = 0;
  for (const auto& sets : subject.rows) {
    for (const ShownSet& set : sets) level = std::max(level, usual.plateWidth(set.label) + 2 * usual.rim());
  }
  const bool fits = !subject.labelsAside() && level <= std::min(even, kLongestLevelLabel * usual.em);
  const double filling = std::isinf(room) ? 0 : std::min(even, fits ? 1.3 * level : kThickestRow * usual.em);
  return std::max({usual.thickness, fits ? level : 0, filling});
}

}  // namespace

RowMetrics usualMetrics(const Subject& subject, Orientation orientation) {
  const double ems = subject.labelsAside()                  ? 1.5
                     : orientation == Orientation::Circular ? kRingThickness
                                                            : kBlockThickness;
  return {ems * subject.em(), subject.em()};
}

Rows planRows(const Subject& subject, const Frame& frame, const Columns& columns, double room,
              double margin) {
  const RowMetrics usual = usualMetrics(subject, frame.orientation);
  if (subject.rows.empty()) return {usual};
  const auto count = static_cast<double>(subject.rows.size());
  RowMetrics metrics{std::min(idealThickness(subject, frame, usual, room), room / count), 0};
  while (true) {
    metrics.em = std::min(usual.em, metrics.thickness * usual.em / usual.thickness);
    if (metrics.em < std::min(kSmallestFont, usual.em) - 1e-9) break;
    Rows rows = stack(subject, frame, columns, metrics, margin);
    if (rows.depth() <= room + 1e-6) return rows;
    metrics.thickness *= std::clamp(room / rows.depth(), 0.9, 0.98);
  }
  // Without text, every measure is in proportion to the thickness.
  const double unitDepth = stack(subject, frame, columns, {1, 0}, margin).depth();
  return stack(subject, frame, columns, {room / unitDepth, 0}, margin);
}

}  // namespace linsets::scene
