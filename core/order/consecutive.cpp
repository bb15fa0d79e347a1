// The consecutive-ones test by overlap components (Fulkerson and Gross). Two sets overlap if they meet and
// neither holds the other. Sets connected by overlaps fix the order of their columns up to reversal, and
// such groups nest. Each step assumes that an order exists; the check at the end tells whether one did.
#include "order/consecutive.hpp"

#include <algorithm>
#include <iterator>

#include "order/reduce.hpp"

namespace linsets::order {
namespace {

/// Classes of columns, left to right. The columns within a class may stand in any order.
using Classes = std::vector<Indices>;

bool holds(const Indices& set, int column) { return std::binary_search(set.begin(), set.end(), column); }

bool overlap(const Indices& a, const Indices& b) {
  const auto shared = std::count_if(a.begin(), a.end(), [&](int column) { return holds(b, column); });
  return shared > 0 && shared < std::min(countOf(a), countOf(b));
}

/// Refines the classes by a set that overlaps one of those that made them.
Classes refineClasses(const Classes& classes, const Indices& set) {
  std::vector<Indices> in(classes.size());
  std::vector<Indices> out(classes.size());
  Indices known;
  int first = countOf(classes);
  int last = 0;
  for (int i = 0; i < countOf(classes); ++i) {
    for (const int column : classes[i]) (holds(set, column) ? in : out)[i].push_back(column);
    if (in[i].empty()) continue;
    known.insert(known.end(), in[i].begin(), in[i].end());
    first = std::min(first, i);
    last = i;
  }
  std::sort(known.begin(), known.end());
  Indices fresh;
  std::set_difference(set.begin(), set.end(), known.begin(), known.end(), std::back_inserter(fresh));
  const bool growsRight =
      !fresh.empty() && last + 1 == countOf(classes) && (first == last || out[last].empty());

  Classes refined;
  if (!growsRight) refined.push_back(fresh);
  for (int i = 0; i < countOf(classes); ++i) {
    const bool startsHere = i == first && (growsRight || fresh.empty());
    refined.push_back(startsHere ? out[i] : in[i]);
    refined.push_back(startsHere ? in[i] : out[i]);
  }
  if (growsRight) refined.push_back(fresh);
  std::erase_if(refined, [](const Indices& columns) { return columns.empty(); });
  return refined;
}

std::vector<Classes> overlapComponents(const std::vector<Indices>& sets) {
  std::vector<Classes> components;
  std::vector<bool> reached(sets.size());
  for (int seed = 0; seed < countOf(sets); ++seed) {
    if (reached[seed]) continue;
    reached[seed] = true;
    Classes classes = {sets[seed]};
    Indices queue = {seed};
    for (std::size_t at = 0; at < queue.size(); ++at) {
      for (int other = 0; other < countOf(sets); ++other) {
        if (reached[other] || !overlap(sets[queue[at]], sets[other])) continue;
        reached[other] = true;
        queue.push_back(other);
        classes = refineClasses(classes, sets[other]);
      }
    }
    components.push_back(std::move(classes));
  }
  return components;
}

/// An arc's complement is an arc, so on a circle the sets that hold column 0 are replaced by theirs (Tucker).
Indices asInterval(const Indices& set, int columns, bool circular) {
  if (!circular || !holds(set, 0)) return set;
  Indices rest = firstIndices(columns);
  std::erase_if(rest, [&](int column) { return holds(set, column); });
  return rest;
}

}  // namespace

std::optional<Indices> consecutiveOrder(const Matrix& matrix, const Indices& sets, bool circular) {
  std::vector<Indices> intervals;
  intervals.reserve(sets.size());
  for (const int set : sets)
    intervals.push_back(asInterval(matrix.columnsOf[set], matrix.columns(), circular));

  const std::vector<Classes> components = overlapComponents(intervals);
  std::vector<double> smallness;
  for (const Classes& classes : components) {
    double& key = smallness.emplace_back();
    for (const Indices& columns : classes) key -= countOf(columns);
  }
  // A column's address names its class in each component that holds it, from the outermost in.
  std::vector<Indices> addresses(matrix.columns());
  int nextClass = 0;
  for (const int component : sortedIndices(smallness)) {
    for (const Indices& columns : components[component]) {
      for (const int column : columns) addresses[column].push_back(nextClass);
      ++nextClass;
    }
  }
  Indices order = lexicographicOrder(addresses);

  for (const Indices& interval : intervals) {
    const auto isMember = [&](int column) { return holds(interval, column); };
    const auto start = std::find_if(order.begin(), order.end(), isMember);
    if (std::find_if_not(start, order.end(), isMember) - start != countOf(interval)) return std::nullopt;
  }
  return order;
}

}  // namespace linsets::order
