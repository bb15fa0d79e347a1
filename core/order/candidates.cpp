#include "order/candidates.hpp"

#include <algorithm>
#include <tuple>

#include "model/random.hpp"
#include "model/study_size.hpp"

namespace linsets::order {
namespace {

constexpr int kCandidates = 7;
constexpr Weight kMostScanSteps = 400'000'000;
constexpr Weight kDenseNeighbours = 16;
constexpr int kSampledPairs = 8'000'000;

std::vector<Graph::Neighbour> sampleNeighbours(const Graph& graph, int node) {
  const Indices& sets = graph.matrix().setsOf[node];
  const int wanted = std::clamp(kSampledPairs / graph.size(), 16, 256);
  const int reach = std::max(1, wanted / (2 * std::max(1, countOf(sets))));
  Indices near;
  for (const int set : sets) {
    const Indices& members = graph.matrix().columnsOf[set];
    const int at = static_cast<int>(std::lower_bound(members.begin(), members.end(), node) - members.begin());
    for (int i = std::max(0, at - reach); i <= std::min(countOf(members) - 1, at + reach); ++i) {
      if (i != at) near.push_back(members[i]);
    }
  }
  std::sort(near.begin(), near.end());
  near.erase(std::unique(near.begin(), near.end()), near.end());
  std::vector<Graph::Neighbour> found;
  found.reserve(near.size());
  for (const int other : near) found.push_back({other, graph.weight(node, other)});
  return found;
}

/// Ties are broken at random, or every node in a set would pick the same few neighbours.
Indices nearest(const Graph& graph, const std::vector<Graph::Neighbour>& neighbours, Random& random) {
  std::vector<std::pair<Weight, int>> best;
  for (const auto& [other, weight] : neighbours) {
    const Weight key = Weight{graph.load(other) - 2 * weight} * (1 << 20) + random.below(1 << 20);
    if (best.size() == kCandidates) {
      if (key >= best.back().first) continue;
      best.pop_back();
    }
    best.insert(std::upper_bound(best.begin(), best.end(), std::pair(key, other)), {key, other});
  }
  Indices nodes;
  nodes.reserve(best.size());
  for (const auto& entry : best) nodes.push_back(entry.second);
  return nodes;
}

Weight twoHeaviest(const std::vector<Graph::Neighbour>& neighbours) {
  int first = 0;
  int second = 0;
  for (const Graph::Neighbour& neighbour : neighbours) {
    second = std::max(second, std::min(first, neighbour.weight));
    first = std::max(first, neighbour.weight);
  }
  return Weight{first} + second;
}

}  // namespace

std::vector<Edge> Candidates::edges() const {
  std::vector<Edge> all;
  for (int node = 0; node < countOf(of); ++node) {
    for (const int other : of[node]) {
      if (node < other || std::find(of[other].begin(), of[other].end(), node) == of[other].end()) {
        all.push_back({node, other});
      }
    }
  }
  return all;
}

Candidates favouredCandidates(int nodes, const std::vector<Edge>& edges, const std::vector<double>& scores,
                              int count) {
  Candidates favoured{std::vector<Indices>(nodes)};
  const Indices rising = sortedIndices(scores);
  for (auto edge = rising.rbegin(); edge != rising.rend(); ++edge) {
    const auto [a, b] = edges[*edge];
    if (countOf(favoured.of[a]) < count) favoured.of[a].push_back(b);
    if (countOf(favoured.of[b]) < count) favoured.of[b].push_back(a);
  }
  return favoured;
}

bool isScannable(const Graph& graph) { return graph.scanCost() <= kMostScanSteps; }

bool isLargeAndDense(const Graph& graph) {
  return graph.size() > kMostColumnsInStudy && graph.scanCost() > kDenseNeighbours * graph.size();
}

Candidates nearestCandidates(const Graph& graph, const Deadline& deadline) {
  Candidates candidates{std::vector<Indices>(graph.size()), graph.unbrokenWeight()};
  Random random(graph.size());
  Weight heaviest = 0;
  for (int node = 0; node < graph.size(); ++node) {
    if (node % 32 == 31 && deadline.passed()) return candidates;
    if (isScannable(graph)) {
      const auto& neighbours = graph.neighbours(node);
      candidates.of[node] = nearest(graph, neighbours, random);
      heaviest += twoHeaviest(neighbours);
    } else {
      candidates.of[node] = nearest(graph, sampleNeighbours(graph, node), random);
    }
  }
  if (isScannable(graph) && graph.size() > 2) candidates.bound = std::min(candidates.bound, heaviest / 2);
  return candidates;
}

}  // namespace linsets::order
