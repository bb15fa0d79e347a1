#include "scene/column_counts.hpp"

#include <algorithm>

#include "model/matrix.hpp"

namespace linsets::scene {
namespace {

/// In ems: two counts any closer would read as one number.
constexpr double kCountSpace = 0.34;
/// In columns. The usual count may take the first, and none more than the second, before they become a
/// tangle.
constexpr double kUsualSpan = 1.7;
constexpr double kWidestSpan = 3.2;
/// The share of the counts that are called usual.
constexpr double kUsualShare = 0.7;
constexpr int kMostReadable = 40;

/// In ems, with their space, ascending.
std::vector<double> sortedWidths(const Subject& subject, const std::vector<Column>& columns) {
  std::vector<double> widths;
  widths.reserve(columns.size());
  for (const Column& column : columns) widths.push_back(widest(countLines(subject, column), 1) + kCountSpace);
  std::sort(widths.begin(), widths.end());
  return widths;
}

double usual(const std::vector<double>& widths) {
  return widths[static_cast<std::size_t>(kUsualShare * static_cast<double>(widths.size()))];
}

}  // namespace

std::vector<std::string> countLines(const Subject& subject, const Column& column) {
  std::vector<std::string> lines;
  if (subject.options.counts != Counts::Percent) lines.push_back(grouped(column.size));
  if (subject.options.counts != Counts::Number)
    lines.push_back(percentage(column.size, subject.elements + subject.layout.incidence.hidden.elements));
  return lines;
}

double widthForCounts(const Subject& subject) {
  if (subject.columns().empty()) return 0;
  const auto widths = sortedWidths(subject, subject.columns());
  return std::max(usual(widths), widths.back() / 1.5) * subject.smallPrint() + 0.2 * subject.em();
}

ColumnCounts fitCounts(const Subject& subject, double columnWidth) {
  ColumnCounts counts;
  if (subject.columns().empty()) return counts;
  const auto widths = sortedWidths(subject, subject.columns());
  const double size = std::clamp(columnWidth / std::max(usual(widths), widths.back() / 2),
                                 subject.smallestPrint(), subject.smallPrint());
  if (usual(widths) * size > kUsualSpan * columnWidth || widths.back() * size > kWidestSpan * columnWidth)
    return counts;
  counts.size = size;
  for (const Column& column : subject.columns()) counts.lines.push_back(countLines(subject, column));
  return counts;
}

int readableColumns(const Subject& subject, double length) {
  std::vector<double> largestFirst;
  for (const Column& column : subject.columns()) largestFirst.push_back(-static_cast<double>(column.size));
  const double size = (subject.smallPrint() + subject.smallestPrint()) / 2;
  std::vector<Column> largest;
  int readable = 1;
  for (const int at : sortedIndices(largestFirst)) {
    largest.push_back({.size = subject.columns()[at].size});
    if (countOf(largest) > kMostReadable) break;
    if (usual(sortedWidths(subject, largest)) * size * countOf(largest) <= length)
      readable = countOf(largest);
  }
  return readable >= 10 ? readable - readable % 5 : readable;
}

std::vector<CountPlace> placeCounts(const ColumnCounts& counts, const PanelArea& area,
                                    const std::vector<Box>& bars) {
  const double space = kCountSpace * counts.size;
  std::vector<CountPlace> places;
  std::vector<double> turns;
  for (int at = 0; at < countOf(bars); ++at) {
    const double width = widest(counts.lines[at], counts.size);
    // A count at either end stays out of the margin, which has text of its own.
    const double from = std::max(area.plot.from - space, std::min(area.columns[at].middle() - width / 2,
                                                                  area.plot.to + space - width));
    double floor = bars[at].height;
    for (const Box& bar : bars) {
      if (bar.x < from + width + space / 4 && from - space / 4 < bar.x + bar.width)
        floor = std::max(floor, bar.height);
    }
    places.push_back(
        {{from, from + width}, {floor, floor + countOf(counts.lines[at]) * kLineHeight * counts.size}});
    turns.push_back(floor);
  }

  std::vector<int> placed;
  for (const int at : sortedIndices(turns)) {
    CountPlace& place = places[at];
    for (bool moved = true; moved;) {
      moved = false;
      for (const int other : placed) {
        const auto [along, height] = places[other];
        if (along.from >= place.along.to + space - 1e-6 || place.along.from >= along.to + space - 1e-6)
          continue;
        if (height.from >= place.height.to - 1e-6 || place.height.from >= height.to - 1e-6) continue;
        place.height = {height.to, height.to + place.height.size()};
        moved = true;
      }
    }
    placed.push_back(at);
  }
  return places;
}

}  // namespace linsets::scene
