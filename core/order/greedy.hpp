#pragma once

#include <vector>

#include "order/graph.hpp"

namespace linsets::order {

/// Takes the edges by falling score, each one that still fits into a path, and strings the paths together.
Indices greedyOrder(int nodes, const std::vector<Edge>& edges, std::vector<double> scores);

}  // namespace linsets::order
