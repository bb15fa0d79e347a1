#include "arrange/colors_graph.hpp"

#include <algorithm>
#include <map>

namespace linsets::arrange {
namespace {

constexpr int kBesideWeight = 4;
constexpr int kAboveWeight = 3;
constexpr int kTwoAboveWeight = 1;
/// Rivals grow with the square of a packed row. Past this many pairs, each set keeps only its nearest.
constexpr int kMostRivalPairs = 4'000'000;

/// A set meets every range that starts inside its own, and the first that starts after it.
void addRivals(const Layout& layout, const Row& row, int firstSet, ColorGraph& graph) {
  const int count = static_cast<int>(row.size());
  const int turn = static_cast<int>(layout.incidence.columns.size());
  const int reach = std::max(10, kMostRivalPairs / static_cast<int>(graph.rivals.size()));
  for (int i = 0; i < count; ++i) {
    const Range range = row[i].range;
    const int end = range.last + (range.last < range.first ? turn : 0);
    for (int j = i + 1; j < (layout.circular ? i + count : count) && j <= i + reach; ++j) {
      graph.rivals[firstSet + i].push_back(firstSet + j % count);
      graph.rivals[firstSet + j % count].push_back(firstSet + i);
      if (row[j % count].range.first + (j >= count ? turn : 0) > end) break;
    }
  }
}

}  // namespace

ColorGraph colorGraph(const Layout& layout) {
  IdVector<SetId, int> numberOf(layout.incidence.sets.size());
  std::vector<int> rowOf;
  for (std::size_t row = 0; row < layout.rows.size(); ++row) {
    for (const PlacedSet& placed : layout.rows[row]) {
      numberOf[placed.set] = static_cast<int>(rowOf.size());
      rowOf.push_back(static_cast<int>(row));
    }
  }
  ColorGraph graph;
  graph.rivals.resize(rowOf.size());
  for (const Row& row : layout.rows) {
    if (!row.empty()) addRivals(layout, row, numberOf[row.front().set], graph);
  }

  graph.neighbors.resize(rowOf.size());
  if (rowOf.size() > kMostSetsWithNeighbors) return graph;

  std::vector<std::map<int, int>> weights(rowOf.size());
  const auto join = [&](int a, int b, int weight) {
    if (a >= 0 && a != b) weights[a][b] = weights[b][a] = weight;
  };
  std::vector<int> latest(layout.rows.size(), -1);
  std::vector<int> latestColumn(layout.rows.size(), -2);
  int at = 0;
  for (const Column& column : layout.incidence.columns) {
    std::vector<int> sets;
    for (const SetId set : column.sets) sets.push_back(numberOf[set]);
    std::sort(sets.begin(), sets.end());
    for (const int set : sets) {
      const int row = rowOf[set];
      join(latest[row], set, kBesideWeight);
      latest[row] = set;
      latestColumn[row] = at;
      // Blocks that touch only at a corner count too, and so do all of a linear diagram's adjacent rows.
      const int since = layout.style == Style::Linear ? 0 : std::max(0, at - 1);
      for (const int other : {row - 2, row - 1, row + 1, row + 2}) {
        if (other < 0 || other >= static_cast<int>(latest.size()) || latestColumn[other] < since) continue;
        join(latest[other], set, other == row - 1 || other == row + 1 ? kAboveWeight : kTwoAboveWeight);
      }
    }
    ++at;
  }
  for (std::size_t set = 0; set < weights.size(); ++set) {
    for (const auto& [other, weight] : weights[set]) graph.neighbors[set].push_back({other, weight});
  }
  return graph;
}

}  // namespace linsets::arrange
