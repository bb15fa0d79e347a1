#include "arrange/rows.hpp"

#include <algorithm>

#include "model/random.hpp"
#include "order/order.hpp"

namespace linsets::arrange {
namespace {

/// Stage I with rows and columns swapped: neighbouring rows then share many columns.
Indices similarityOrder(const pack::Problem& problem, const pack::Packing& packing, std::uint32_t seed,
                        const Deadline& deadline) {
  std::vector<Indices> columnsOfRows(packing.rows);
  for (int column = 0; column < problem.matrix.columns(); ++column) {
    for (const int set : problem.matrix.setsOf[column]) columnsOfRows[packing.rowOf[set]].push_back(column);
  }
  const Matrix swapped(std::move(columnsOfRows), problem.matrix.columns());
  Indices rows =
      order::orderColumns(swapped, {.effort = order::Effort::Quick, .seed = seed}, deadline).columns;

  // Both directions are as good. The one in which the blocks run from top left to bottom right reads better.
  double slope = 0;
  for (int at = 0; at < packing.rows; ++at) {
    for (const int column : swapped.setsOf[rows[at]]) {
      slope += (at - (packing.rows - 1) / 2.0) * (column - (swapped.sets() - 1) / 2.0);
    }
  }
  if (slope < 0) std::reverse(rows.begin(), rows.end());
  return rows;
}

Row placeSets(const pack::Problem& problem, const Indices& sets, Indices& laneOf) {
  if (problem.lanes() == 2) pack::assignLanes(problem, sets, laneOf);
  std::vector<double> starts;
  starts.reserve(sets.size());
  for (const int set : sets) starts.push_back(problem.ranges[set].first);
  Row row;
  for (const int at : sortedIndices(starts)) {
    const int set = sets[at];
    const Link side = laneOf[set] == 0 ? Link::Top : Link::Bottom;
    row.push_back({.set = static_cast<SetId>(set),
                   .range = problem.ranges[set],
                   .link = problem.lanes() == 2   ? side
                           : problem.lanes() == 1 ? Link::Center
                                                  : Link::None});
  }
  return row;
}

}  // namespace

std::vector<Row> arrangeRows(const pack::Problem& problem, const pack::Packing& packing, RowOrder rowOrder,
                             std::uint32_t seed, const Deadline& deadline) {
  // A packing numbers its rows by their first set, which is the order as given.
  Indices order = firstIndices(packing.rows);
  if (rowOrder == RowOrder::Random) Random(seed).shuffle(order);
  if (rowOrder == RowOrder::Similarity && packing.rows > 1 && !deadline.passed()) {
    order = similarityOrder(problem, packing, seed, deadline);
  }
  const std::vector<Indices> sets = packing.setsInRows();
  Indices laneOf(problem.sets());
  std::vector<Row> rows;
  rows.reserve(order.size());
  for (const int row : order) rows.push_back(placeSets(problem, sets[row], laneOf));
  return rows;
}

}  // namespace linsets::arrange
