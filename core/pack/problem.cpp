#include "pack/problem.hpp"

#include <algorithm>
#include <cassert>
#include <utility>

namespace linsets::pack {
namespace {

/// Every arc as short as `shortest`, unless that is the full circle.
std::vector<Range> arcsLike(Range shortest, const Indices& positions, int columns) {
  const auto gapOf = [&](Range arc) { return (arc.first - arc.last - 1 + columns) % columns; };
  std::vector<Range> arcs;
  for (int i = 0, count = countOf(positions); i < count && gapOf(shortest) > 0; ++i) {
    const Range arc{positions[i], positions[(i + count - 1) % count]};
    if (gapOf(arc) == gapOf(shortest)) arcs.push_back(arc);
  }
  return arcs;
}

}  // namespace

Range rangeOver(const Indices& positions, int columns, bool circular) {
  assert(!positions.empty() && std::is_sorted(positions.begin(), positions.end()));
  Range range{positions.front(), positions.back()};
  int largestGap = columns + range.first - range.last;
  for (std::size_t i = 1; circular && i < positions.size(); ++i) {
    if (positions[i] - positions[i - 1] <= largestGap) continue;
    largestGap = positions[i] - positions[i - 1];
    range = {positions[i], positions[i - 1]};
  }
  return range;
}

Problem::Problem(const Matrix& matrix, const Indices& order, const Rules& rules)
    : rules(rules), matrix(matrix.select(order)) {
  ranges.reserve(matrix.sets());
  for (const Indices& positions : this->matrix.columnsOf) {
    ranges.push_back(rangeOver(positions, matrix.columns(), rules.circular));
    if (!rules.circular || lanes() == 0) continue;
    std::vector<Range> arcs = arcsLike(ranges.back(), positions, matrix.columns());
    if (arcs.size() > 1) choices.push_back({sets() - 1, std::move(arcs)});
  }
}

Problem::Problem(const Matrix& matrix, const Indices& order, const Rules& rules, const Packing& packing)
    : Problem(matrix, order, rules) {
  if (!packing.ranges.empty()) ranges = packing.ranges;
  choices.clear();
}

std::vector<Indices> Packing::setsInRows() const {
  std::vector<Indices> sets(rows);
  for (int set = 0; set < countOf(rowOf); ++set) sets[rowOf[set]].push_back(set);
  return sets;
}

void Packing::offer(const Indices& otherRows) {
  assert(rowOf.empty() || otherRows.size() == rowOf.size());
  Indices number(otherRows.size(), -1);
  int used = 0;
  for (const int row : otherRows) {
    if (number[row] < 0) number[row] = used++;
  }
  if (!rowOf.empty() && used >= rows) return;
  rows = used;
  rowOf.clear();
  for (const int row : otherRows) rowOf.push_back(number[row]);
}

bool assignLanes(const Problem& problem, const Indices& row, Indices& laneOf) {
  std::vector<double> starts;
  starts.reserve(row.size());
  for (const int set : row) starts.push_back(problem.ranges[set].first);
  const Indices byStart = sortedIndices(starts);
  const int count = countOf(row);

  // Of two overlapping ranges one covers the other's start, and so every start between the two.
  std::vector<Indices> overlapping(count);
  for (int i = 0; i < count; ++i) {
    for (int j = (i + 1) % count; j != i; j = (j + 1) % count) {
      if (!covers(problem.ranges[row[byStart[i]]], problem.ranges[row[byStart[j]]].first)) break;
      overlapping[i].push_back(j);
      overlapping[j].push_back(i);
    }
  }
  Indices lanes(count, -1);
  for (int seed = 0; seed < count; ++seed) {
    if (lanes[seed] >= 0) continue;
    lanes[seed] = 0;
    for (Indices open = {seed}; !open.empty();) {
      const int i = open.back();
      open.pop_back();
      laneOf[row[byStart[i]]] = lanes[i];
      for (const int j : overlapping[i]) {
        if (lanes[j] == lanes[i]) return false;
        if (lanes[j] < 0) open.push_back(j);
        lanes[j] = 1 - lanes[i];
      }
    }
  }
  return true;
}

}  // namespace linsets::pack
