#include "order/greedy.hpp"

#include <utility>

#include "model/disjoint_sets.hpp"

namespace linsets::order {

Indices greedyOrder(int nodes, const std::vector<Edge>& edges, std::vector<double> scores) {
  for (double& score : scores) score = -score;
  DisjointSets paths(nodes);
  Indices degree(nodes, 0);
  // The exclusive or of a node's neighbours: with one of them known, it gives the other.
  Indices beside(nodes, 0);
  for (const int edge : sortedIndices(scores)) {
    const auto [a, b] = edges[edge];
    if (degree[a] == 2 || degree[b] == 2 || !paths.join(a, b)) continue;
    ++degree[a];
    ++degree[b];
    beside[a] ^= b;
    beside[b] ^= a;
  }

  Indices order;
  order.reserve(nodes);
  for (int end = 0; end < nodes; ++end) {
    if (degree[end] == 2) continue;
    order.push_back(end);
    if (degree[end] == 0) continue;
    int previous = end;
    int node = beside[end];
    while (degree[node] == 2) {
      order.push_back(node);
      const int next = beside[node] ^ previous;
      previous = std::exchange(node, next);
    }
    order.push_back(node);
    degree[node] = 2;
  }
  return order;
}

}  // namespace linsets::order
