#include "pack/conflicts.hpp"

#include <algorithm>

namespace linsets::pack {
namespace {

/// Two graphs of this size take 100 MB.
constexpr int kMostSets = 20'000;

bool addMeetings(const Matrix& matrix, const Deadline& deadline, Adjacency& graph) {
  for (const Indices& sets : matrix.setsOf) {
    if (countOf(sets) <= std::max(16, matrix.sets() / 64)) {
      for (const int a : sets) {
        for (const int b : sets) graph[a].add(b);
      }
      continue;
    }
    if (deadline.passed()) return false;
    Bits all(matrix.sets());
    for (const int set : sets) all.add(set);
    for (const int set : sets) graph[set].unite(all);
  }
  return true;
}

bool addOverlaps(const Problem& problem, const Deadline& deadline, Adjacency& graph) {
  for (int a = 0; a < problem.sets(); ++a) {
    if (a % 256 == 255 && deadline.passed()) return false;
    for (int b = 0; b < a; ++b) {
      if (!overlap(problem.ranges[a], problem.ranges[b])) continue;
      graph[a].add(b);
      graph[b].add(a);
    }
  }
  return true;
}

}  // namespace

std::optional<Conflicts> conflictsOf(const Problem& problem, const Deadline& deadline) {
  const int sets = problem.sets();
  if (sets > kMostSets || deadline.passed()) return std::nullopt;
  Conflicts conflicts{problem, Adjacency(sets, Bits(sets)),
                      Adjacency(sets, Bits(problem.lanes() == 2 ? sets : 0))};
  if (problem.lanes() == 1) {
    if (!addOverlaps(problem, deadline, conflicts.apart)) return std::nullopt;
    return conflicts;
  }
  if (!addMeetings(problem.matrix, deadline, conflicts.apart)) return std::nullopt;
  if (problem.lanes() == 2 && !addOverlaps(problem, deadline, conflicts.crossing)) return std::nullopt;
  for (int set = 0; set < sets; ++set) {
    conflicts.apart[set].remove(set);
    conflicts.crossing[set].subtract(conflicts.apart[set]);
  }
  return conflicts;
}

Indices maximalClique(Indices clique, const Adjacency& graph) {
  Bits common = graph[clique.front()];
  for (const int set : clique) common.intersect(graph[set]);
  for (int set = common.first(); set >= 0; set = common.first()) {
    clique.insert(std::upper_bound(clique.begin(), clique.end(), set), set);
    common.intersect(graph[set]);
  }
  return clique;
}

std::vector<Indices> rangeCliques(const Problem& problem) {
  Indices starts;
  for (const Range range : problem.ranges) starts.push_back(range.first);
  std::sort(starts.begin(), starts.end());
  starts.erase(std::unique(starts.begin(), starts.end()), starts.end());
  std::vector<Indices> cliques;
  for (const int start : starts) {
    Indices sets;
    for (int set = 0; set < problem.sets(); ++set) {
      if (covers(problem.ranges[set], start)) sets.push_back(set);
    }
    if (!cliques.empty() &&
        std::includes(sets.begin(), sets.end(), cliques.back().begin(), cliques.back().end())) {
      cliques.pop_back();
    }
    cliques.push_back(std::move(sets));
  }
  return cliques;
}

}  // namespace linsets::pack
