#include "pack/bounds.hpp"

#include <algorithm>
#include <cstdint>
#include <numeric>

namespace linsets::pack {
namespace {

constexpr std::int64_t kCliqueWork = 20'000'000;

int ceilDivide(int a, int b) { return (a + b - 1) / b; }

const Indices& largestColumn(const Matrix& matrix) {
  return *std::max_element(matrix.setsOf.begin(), matrix.setsOf.end(),
                           [](const Indices& a, const Indices& b) { return a.size() < b.size(); });
}

/// Tomita's search: a greedy colouring of the candidates bounds how many of them can join the clique.
struct CliqueSearch {
  const Adjacency& graph;
  int enough;
  const Deadline& deadline;
  Indices best;
  Indices clique;
  std::int64_t work = 0;

  void extend(Bits candidates) {
    if (clique.size() > best.size()) best = clique;
    std::vector<std::pair<int, int>> coloured;
    Bits uncoloured = candidates;
    for (int colour = 1; uncoloured.first() >= 0; ++colour) {
      Bits free = uncoloured;
      for (int set = free.first(); set >= 0; set = free.first()) {
        coloured.emplace_back(set, colour);
        uncoloured.remove(set);
        free.remove(set);
        free.subtract(graph[set]);
        work += 4 + candidates.words();
      }
    }
    for (; !coloured.empty(); coloured.pop_back()) {
      const auto [set, colour] = coloured.back();
      if (countOf(clique) + colour <= countOf(best) || countOf(best) >= enough) return;
      if (work > kCliqueWork || deadline.passed()) return;
      Bits common = candidates;
      common.intersect(graph[set]);
      clique.push_back(set);
      extend(std::move(common));
      clique.pop_back();
      candidates.remove(set);
    }
  }
};

}  // namespace

Indices rangeDepths(const std::vector<Range>& ranges, int columns) {
  Indices depths(columns + 1);
  for (const Range range : ranges) {
    ++depths[range.first];
    --depths[range.last + 1];
    if (range.first > range.last) ++depths[0];
  }
  depths.pop_back();
  std::partial_sum(depths.begin(), depths.end(), depths.begin());
  return depths;
}

Indices certainDepths(const Problem& problem) {
  const int columns = problem.matrix.columns();
  Indices depths = rangeDepths(problem.ranges, columns);
  for (const ArcChoice& choice : problem.choices) {
    for (const Range arc : choice.arcs) {
      if (arc.first != problem.ranges[choice.set].first)
        forEachInGap(arc, columns, [&](int at) { --depths[at]; });
    }
  }
  return depths;
}

int countingBound(const Problem& problem) {
  if (problem.sets() == 0 || problem.rules.style == Style::Linear) return problem.sets();
  return std::max(countOf(largestColumn(problem.matrix)), ceilDivide(problem.sets(), problem.capacity()));
}

int depthBound(const Problem& problem) {
  if (problem.sets() == 0 || problem.lanes() == 0) return countingBound(problem);
  const Indices depths = certainDepths(problem);
  return std::max(countingBound(problem),
                  ceilDivide(*std::max_element(depths.begin(), depths.end()), problem.lanes()));
}

Indices largeClique(const Conflicts& conflicts, int enough, const Deadline& deadline) {
  CliqueSearch search{conflicts.apart, enough, deadline,
                      maximalClique(largestColumn(conflicts.problem.matrix), conflicts.apart)};
  Bits candidates(conflicts.problem.sets());
  for (int set = 0; set < conflicts.problem.sets(); ++set) {
    if (conflicts.apart[set].count() >= countOf(search.best)) candidates.add(set);
  }
  search.extend(std::move(candidates));
  return search.best;
}

int leastRangeDepth(Adjacency meetings, const Deadline& deadline) {
  const int sets = countOf(meetings);
  Indices degree;
  for (const Bits& neighbours : meetings) degree.push_back(neighbours.count());
  int depth = 0;
  // Contracts a set of the least degree into the neighbour with which it has the fewest neighbours in common.
  for (int left = sets; left > depth && (left % 16 != 0 || !deadline.passed()); --left) {
    const int set = static_cast<int>(std::min_element(degree.begin(), degree.end()) - degree.begin());
    depth = std::max(depth, degree[set] + 1);
    degree[set] = sets;
    int into = -1;
    int fewest = sets;
    Bits common;
    meetings[set].forEach([&](int other) {
      common = meetings[other];
      common.intersect(meetings[set]);
      const int count = common.count();
      if (count < fewest || (count == fewest && degree[other] < degree[into])) {
        fewest = count;
        into = other;
      }
    });
    meetings[set].forEach([&](int other) {
      meetings[other].remove(set);
      --degree[other];
      if (other == into || meetings[other].has(into)) return;
      meetings[other].add(into);
      meetings[into].add(other);
      ++degree[other];
      ++degree[into];
    });
  }
  return depth;
}

}  // namespace linsets::pack
