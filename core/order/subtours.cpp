// Whatever a node lacks of degree 2 flows to a depot. A group of nodes then holds a cycle's worth of edges
// exactly when less than 2 leaves it, so this is a minimum cut: Padberg and Rinaldi's shrinking, and a
// phase of Nagamochi and Ibaraki's method whenever that is stuck.
#include <queue>
#include <utility>

#include "model/disjoint_sets.hpp"
#include "order/cuts.hpp"

namespace linsets::order {
namespace {

constexpr int kDepot = 0;
constexpr double kLeastViolation = 1e-3;

struct Arc {
  int to;
  double value;
};

/// Groups of nodes, with the flow between them.
struct Shrunk {
  std::vector<Indices> members;
  std::vector<std::vector<Arc>> arcs;

  int size() const { return countOf(members); }

  double outflow(int group) const {
    double sum = 0;
    for (const Arc& arc : arcs[group]) sum += arc.value;
    return sum;
  }

  Shrunk contract(DisjointSets& merged) const {
    const auto groups = merged.groups();
    Indices groupOf(size());
    for (int group = 0; group < countOf(groups); ++group) {
      for (const int old : groups[group]) groupOf[old] = group;
    }
    Shrunk next{std::vector<Indices>(groups.size()), std::vector<std::vector<Arc>>(groups.size())};
    Indices slot(groups.size(), -1);
    for (int group = 0; group < countOf(groups); ++group) {
      auto& out = next.arcs[group];
      for (const int old : groups[group]) {
        if (group != kDepot)
          next.members[group].insert(next.members[group].end(), members[old].begin(), members[old].end());
        for (const Arc& arc : arcs[old]) {
          const int to = groupOf[arc.to];
          if (to == group) continue;
          if (slot[to] < 0) {
            slot[to] = countOf(out);
            out.push_back({to, 0});
          }
          out[slot[to]].value += arc.value;
        }
      }
      for (const Arc& arc : out) slot[arc.to] = -1;
    }
    return next;
  }
};

Shrunk withDepot(int nodes, const std::vector<Flow>& support) {
  Shrunk graph{std::vector<Indices>(nodes + 1), std::vector<std::vector<Arc>>(nodes + 1)};
  const auto connect = [&](int a, int b, double value) {
    graph.arcs[a].push_back({b, value});
    graph.arcs[b].push_back({a, value});
  };
  for (const Flow& flow : support) connect(flow.a + 1, flow.b + 1, flow.value);
  for (int node = 0; node < nodes; ++node) {
    graph.members[node + 1] = {node};
    const double lack = 2 - graph.outflow(node + 1);
    if (lack > kTolerance) connect(node + 1, kDepot, lack);
  }
  return graph;
}

/// A group that sends half its outflow to one neighbour can stand on that neighbour's side of any cut.
bool mergeHeavyArcs(const Shrunk& graph, DisjointSets& merged) {
  std::vector<bool> changed(graph.size());
  bool any = false;
  for (int group = 1; group < graph.size(); ++group) {
    if (changed[group]) continue;
    const double half = graph.outflow(group) / 2 - kTolerance;
    for (const Arc& arc : graph.arcs[group]) {
      if (arc.value < half || (arc.to != kDepot && changed[arc.to])) continue;
      merged.join(group, arc.to);
      any = changed[group] = changed[arc.to] = true;
      break;
    }
  }
  return any;
}

/// In an order of maximum adjacency, no cut below 2 separates an arc that brings its head's attachment to 2.
void mergeByAdjacency(const Shrunk& graph, DisjointSets& merged) {
  std::vector<double> attachment(graph.size());
  std::vector<bool> done(graph.size());
  std::priority_queue<std::pair<double, int>> queue;
  for (int group = 0; group < graph.size(); ++group) queue.emplace(0, -group);
  int last = kDepot;
  int beforeLast = kDepot;
  while (!queue.empty()) {
    const int group = -queue.top().second;
    queue.pop();
    if (done[group]) continue;
    done[group] = true;
    beforeLast = std::exchange(last, group);
    for (const Arc& arc : graph.arcs[group]) {
      if (done[arc.to]) continue;
      queue.emplace(attachment[arc.to] += arc.value, -arc.to);
      if (attachment[arc.to] >= 2 - kLeastViolation) merged.join(group, arc.to);
    }
  }
  merged.join(last, beforeLast);
}

}  // namespace

std::vector<Cut> findSubtours(int nodes, const std::vector<Flow>& support, bool circular) {
  std::vector<Cut> cuts;
  for (Shrunk graph = withDepot(nodes, support); graph.size() > 1;) {
    DisjointSets merged(graph.size());
    const std::size_t known = cuts.size();
    for (int group = 1; group < graph.size(); ++group) {
      const int size = countOf(graph.members[group]);
      if (graph.outflow(group) >= 2 - kLeastViolation || (circular && size == nodes)) continue;
      cuts.push_back({{graph.members[group]}, size - 1});
      merged.join(group, kDepot);
    }
    if (!mergeHeavyArcs(graph, merged) && cuts.size() == known) mergeByAdjacency(graph, merged);
    graph = graph.contract(merged);
  }
  return cuts;
}

}  // namespace linsets::order
