#include "tie_search/enumerate.hpp"

#include <algorithm>

namespace linsets::tie_search {

void forEachOrder(const order::Graph& graph, order::Weight weight,
                  const std::function<bool(const Indices&)>& visit) {
  Indices order = firstIndices(graph.size());
  const auto first = order.begin() + (graph.circular() ? 1 : 0);
  if (first >= order.end()) return;
  do {
    if (*first <= order.back() && graph.weightOf(order) >= weight && !visit(order)) return;
  } while (std::next_permutation(first, order.end()));
}

}  // namespace linsets::tie_search
