// A comb is a blossom whose teeth are sets of nodes. With an odd number t of teeth T, each partly in the
// handle H, x(edges inside H) + sum of x(edges inside T) <= |H| + sum of (|T| - 1) - (t + 1) / 2. A group of
// nodes that holds a full path's worth of edges acts like one node, so the blossoms among such groups are
// combs.
#include <algorithm>
#include <map>
#include <utility>

#include "model/disjoint_sets.hpp"
#include "order/cuts.hpp"

namespace linsets::order {

std::vector<Cut> findCombs(int nodes, const std::vector<Flow>& support, std::vector<Indices> tight,
                           Random& random) {
  random.shuffle(tight);
  DisjointSets merged(nodes);
  std::vector<bool> isTaken(nodes);
  for (const Indices& group : tight) {
    if (random.below(3) == 0 ||
        std::any_of(group.begin(), group.end(), [&](int node) { return isTaken[node]; }))
      continue;
    for (const int node : group) {
      isTaken[node] = true;
      merged.join(group.front(), node);
    }
  }
  const std::vector<Indices> groups = merged.groups();
  Indices groupOf(nodes);
  for (int group = 0; group < countOf(groups); ++group) {
    for (const int node : groups[group]) groupOf[node] = group;
  }
  std::map<std::pair<int, int>, double> between;
  for (const auto [a, b, value] : support) {
    if (groupOf[a] != groupOf[b]) between[std::minmax(groupOf[a], groupOf[b])] += value;
  }
  std::vector<Flow> shrunk;
  shrunk.reserve(between.size());
  for (const auto& [ends, value] : between) shrunk.push_back({ends.first, ends.second, value});

  std::vector<Cut> combs;
  for (const Cut& blossom : findBlossoms(countOf(groups), shrunk)) {
    const int teeth = countOf(blossom.parts) - 1;
    Cut comb{{}, -teeth - (teeth + 1) / 2};
    bool isBlossom = true;
    for (const Indices& part : blossom.parts) {
      Indices& members = comb.parts.emplace_back();
      for (const int group : part) members.insert(members.end(), groups[group].begin(), groups[group].end());
      comb.limit += countOf(members);
      isBlossom = isBlossom && members.size() == part.size();
    }
    if (!isBlossom) combs.push_back(std::move(comb));
  }
  return combs;
}

}  // namespace linsets::order
