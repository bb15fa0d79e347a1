#include "gather/gather.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "gather/anneal.hpp"
#include "gather/set_order.hpp"

namespace linsets::gather {
namespace {

/// The budget rests on the bound where that is close, so that it holds against the true fewest.
order::Weight budgetOf(Bounded fewest, double extraPercent) {
  const double base = std::max<double>(fewest.lowerBound, 0.98 * fewest.count);
  return std::max<order::Weight>(fewest.count, static_cast<order::Weight>(base * (100 + extraPercent) / 100));
}

/// The place of the column's median set. Of two, the outer one: fewer sets pass over the ends.
double placeOfColumn(const Indices& sets, const Lengths& places) {
  if (sets.empty()) return 2;
  Lengths own;
  own.reserve(sets.size());
  for (const int set : sets) own.push_back(places[set]);
  std::sort(own.begin(), own.end());
  const double lower = own[(own.size() - 1) / 2];
  const double upper = own[own.size() / 2];
  return lower + upper < 1 ? lower : upper;
}

/// Sorts the columns by their places. Runs that a join heavier than `unbreakable` holds move as one.
Indices sortedByPlace(const order::Graph& graph, Indices columns, const Lengths& places,
                      order::Weight unbreakable) {
  const int size = graph.size();
  const auto isHeld = [&](int at) {
    return graph.weight(columns[(at + size - 1) % size], columns[at]) > unbreakable;
  };
  int start = 0;
  while (graph.circular() && start < size && isHeld(start)) ++start;
  std::rotate(columns.begin(), columns.begin() + start, columns.end());
  Lengths keys(size);
  for (int first = 0, last = 1; first < size; first = last++) {
    while (last < size && isHeld(last)) ++last;
    double sum = 0;
    for (int at = first; at < last; ++at) sum += placeOfColumn(graph.matrix().setsOf[columns[at]], places);
    std::fill(keys.begin() + first, keys.begin() + last, sum / (last - first));
  }
  Indices sorted = sortedIndices(keys);
  for (int& at : sorted) at = columns[at];
  return sorted;
}

}  // namespace

Indices gatherColumns(const Matrix& matrix, const Lengths& widths, const order::Ordering& fewest,
                      double extraPercent, const order::Options& options, const Deadline& deadline,
                      const std::function<void(const Indices&)>& onBetter) {
  Indices best = fewest.columns;
  double leastSpread = spreadOf(matrix, widths, best, options.circular);
  if (matrix.columns() < 3 || leastSpread <= 0 || deadline.passed()) return best;

  const order::Weight budget = budgetOf(fewest.cost, extraPercent);
  const order::Graph graph(matrix, order::setWeights(matrix, options, 2 * budget), options.circular);
  const order::Candidates candidates = order::nearestCandidates(graph, deadline);
  Random random(options.seed);
  order::Weight bestWeight = graph.weightOf(best);
  bool isFound = false;
  const auto offer = [&](const Indices& columns) {
    isFound = true;
    const double spread = spreadOf(matrix, widths, columns, options.circular);
    // Rounding must not decide between two orders with one spread.
    const bool ties = std::abs(spread - leastSpread) < 1e-12;
    if (ties ? graph.weightOf(columns) <= bestWeight : spread > leastSpread) return;
    best = columns;
    bestWeight = graph.weightOf(best);
    leastSpread = spread;
    onBetter(best);
  };
  const Search search{graph,  candidates, widths,   bestWeight - (budget - fewest.cost.count),
                      budget, random,     deadline, offer};

  double memberships = 0;
  for (const Indices& sets : matrix.setsOf) memberships += countOf(sets);
  const double work = std::min(5e7, 6000 * memberships);
  // Where a run is short, the luck of its start matters more than its length.
  const int runs = std::clamp(static_cast<int>(2.4e7 / work), 1, 4);
  for (int run = 0; run < runs && !deadline.passed(); ++run) {
    const Lengths places = placesOfSets(matrix, widths, random, deadline);
    anneal(search, sortedByPlace(graph, best, places, 2 * budget), static_cast<std::int64_t>(work));
  }
  // A tight budget can be out of reach from those starts.
  if (!isFound || runs > 1) anneal(search, best, static_cast<std::int64_t>(work));
  return best;
}

}  // namespace linsets::gather
