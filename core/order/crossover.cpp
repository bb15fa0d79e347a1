#include "order/crossover.hpp"

#include <cstdlib>
#include <utility>

#include "model/disjoint_sets.hpp"
#include "order/greedy.hpp"

namespace linsets::order {
namespace {

/// The edges with weight between neighbours in the order.
std::vector<Edge> edgesOf(const Graph& graph, const Indices& order) {
  std::vector<Edge> edges;
  for (int at = 1; at < countOf(order); ++at) {
    if (graph.weight(order[at - 1], order[at]) > 0) edges.push_back({order[at - 1], order[at]});
  }
  return edges;
}

/// The edges of `one` that `other` lacks.
std::vector<Edge> edgesOnlyIn(const Graph& graph, const Indices& one, const Indices& other) {
  Indices at(other.size());
  for (int i = 0; i < countOf(other); ++i) at[other[i]] = i;
  std::vector<Edge> edges = edgesOf(graph, one);
  std::erase_if(edges, [&](Edge edge) { return std::abs(at[edge.a] - at[edge.b]) == 1; });
  return edges;
}

}  // namespace

Indices crossOver(const Graph& graph, Indices order, const Indices& other) {
  const std::vector<Edge> lost = edgesOnlyIn(graph, order, other);
  const std::vector<Edge> won = edgesOnlyIn(graph, other, order);
  DisjointSets groups(graph.size());
  for (const Edge edge : lost) groups.join(edge.a, edge.b);
  for (const Edge edge : won) groups.join(edge.a, edge.b);
  std::vector<Weight> gains(graph.size());
  for (const Edge edge : lost) gains[groups.root(edge.a)] -= graph.weight(edge.a, edge.b);
  for (const Edge edge : won) gains[groups.root(edge.a)] += graph.weight(edge.a, edge.b);

  for (int group = 0; group < graph.size(); ++group) {
    if (gains[group] <= 0) continue;
    const auto isInside = [&](Edge edge) {
      return groups.root(edge.a) == group && groups.root(edge.b) == group;
    };
    std::vector<Edge> edges = edgesOf(graph, order);
    std::erase_if(edges, isInside);
    for (const Edge edge : edgesOf(graph, other)) {
      if (isInside(edge)) edges.push_back(edge);
    }
    // A cycle loses its lightest edge.
    std::vector<double> weights;
    weights.reserve(edges.size());
    for (const auto [a, b] : edges) weights.push_back(graph.weight(a, b));
    Indices child = greedyOrder(graph.size(), edges, std::move(weights));
    if (graph.weightOf(child) > graph.weightOf(order)) order = std::move(child);
  }
  return order;
}

}  // namespace linsets::order
