#include "arrange/rows.hpp"

#include <algorithm>

#include "arrange/natural_order.hpp"
#include "gather/spread.hpp"
#include "model/random.hpp"
#include "order/order.hpp"

namespace linsets::arrange {
namespace {

std::vector<Indices> columnsOfRows(const pack::Problem& problem, const pack::Packing& packing) {
  std::vector<Indices> columns(packing.rows);
  for (int column = 0; column < problem.matrix.columns(); ++column) {
    for (const int set : problem.matrix.setsOf[column]) columns[packing.rowOf[set]].push_back(column);
  }
  return columns;
}

/// Stage I with rows and columns swapped: neighbouring rows then share many columns.
Indices similarityOrder(const pack::Problem& problem, const pack::Packing& packing, std::uint32_t seed,
                        const Deadline& deadline) {
  const Matrix swapped(columnsOfRows(problem, packing), problem.matrix.columns());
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

/// By the weighted median of each row's columns.
Indices positionOrder(const pack::Problem& problem, const pack::Packing& packing, const Incidence& shown) {
  const gather::Axis axis(gather::widthsOf(shown), firstIndices(problem.matrix.columns()),
                          problem.rules.circular);
  std::vector<double> centres;
  for (const Indices& columns : columnsOfRows(problem, packing)) {
    const gather::Axis::Centre centre = axis.centreOf(columns);
    centres.push_back(centre.position + centre.mean / 2);
  }
  return sortedIndices(centres);
}

/// The rows in the order in which these sets first name them, and then the other rows as they come in `rest`.
Indices rowsOfSets(const Indices& sets, const pack::Packing& packing, const Indices& rest = {}) {
  Indices rows;
  std::vector<bool> isTaken(packing.rows);
  const auto take = [&](int row) {
    if (!isTaken[row]) rows.push_back(row);
    isTaken[row] = true;
  };
  for (const int set : sets) take(packing.rowOf[set]);
  for (const int row : rest) take(row);
  return rows;
}

}  // namespace

std::vector<Row> arrangeRows(const pack::Problem& problem, const pack::Packing& packing,
                             const Incidence& shown, const Indices& formerSet, const RowOptions& options,
                             const Deadline& deadline) {
  // A packing numbers its rows by their first set, which is the order as given.
  Indices order = firstIndices(packing.rows);
  if (options.order == RowOrder::Random) Random(options.seed).shuffle(order);
  if (options.order == RowOrder::Similarity && packing.rows > 1 && !deadline.passed()) {
    order = similarityOrder(problem, packing, options.seed, deadline);
  }
  if (options.order == RowOrder::Position) order = positionOrder(problem, packing, shown);
  if (options.order == RowOrder::Size || options.order == RowOrder::Name) {
    Indices sets = firstIndices(problem.sets());
    std::stable_sort(sets.begin(), sets.end(), [&](int a, int b) {
      const SetSummary& one = shown.sets[static_cast<SetId>(formerSet[a])];
      const SetSummary& other = shown.sets[static_cast<SetId>(formerSet[b])];
      return options.order == RowOrder::Size ? one.size > other.size : naturallyBefore(one.name, other.name);
    });
    order = rowsOfSets(sets, packing);
  }

  const std::vector<Indices> sets = packing.setsInRows();
  Indices laneOf(problem.sets());
  std::vector<Row> rows;
  rows.reserve(order.size());
  for (const int row : rowsOfSets(options.first, packing, order)) {
    for (PlacedSet& placed : rows.emplace_back(placeSets(problem, sets[row], laneOf))) {
      placed.set = static_cast<SetId>(formerSet[indexOf(placed.set)]);
    }
  }
  return rows;
}

}  // namespace linsets::arrange
