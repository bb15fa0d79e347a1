// For a handle H and an odd number of teeth T among the edges that leave it, degrees of at most 2 give
// x(edges inside H) + x(T) <= |H| + (|T| - 1) / 2.
#include <algorithm>
#include <cmath>

#include "model/disjoint_sets.hpp"
#include "order/cuts.hpp"

namespace linsets::order {
namespace {

constexpr double kLeastBlossomViolation = 0.02;

/// Tries as handles the components of the edges that are at least `margin` away from both 0 and 1.
void tryHandles(int nodes, const std::vector<Flow>& support, double margin, std::vector<Cut>& cuts) {
  DisjointSets handles(nodes);
  for (const Flow& flow : support) {
    if (flow.value > margin && flow.value < 1 - margin) handles.join(flow.a, flow.b);
  }
  std::vector<double> inside(nodes);
  std::vector<std::vector<Flow>> leaving(nodes);
  for (const Flow& flow : support) {
    const int a = handles.root(flow.a);
    const int b = handles.root(flow.b);
    if (a == b) {
      inside[a] += flow.value;
    } else {
      leaving[a].push_back(flow);
      leaving[b].push_back(flow);
    }
  }

  for (const Indices& handle : handles.groups()) {
    const std::vector<Flow>& edges = leaving[handle.front()];
    if (handle.size() < 3 || edges.empty()) continue;
    const auto heavy = std::count_if(edges.begin(), edges.end(), [](const Flow& f) { return f.value > 0.5; });
    const Flow* const flipped =
        heavy % 2 == 1 ? nullptr
                       : &*std::min_element(edges.begin(), edges.end(), [](const Flow& f, const Flow& g) {
                           return std::abs(f.value - 0.5) < std::abs(g.value - 0.5);
                         });
    Cut cut{{handle}, 0};
    double used = inside[handle.front()];
    for (const Flow& flow : edges) {
      if ((flow.value > 0.5) == (&flow == flipped)) continue;
      cut.parts.push_back({flow.a, flow.b});
      used += flow.value;
    }
    cut.limit = countOf(handle) + (countOf(cut.parts) - 2) / 2;
    const bool known = std::any_of(cuts.begin(), cuts.end(),
                                   [&](const Cut& other) { return other.parts.front() == handle; });
    if (used > cut.limit + kLeastBlossomViolation && !known) cuts.push_back(std::move(cut));
  }
}

}  // namespace

std::vector<Cut> findBlossoms(int nodes, const std::vector<Flow>& support) {
  std::vector<Cut> cuts;
  for (const double margin : {kTolerance, 0.15, 0.3, 0.4}) tryHandles(nodes, support, margin, cuts);
  return cuts;
}

}  // namespace linsets::order
