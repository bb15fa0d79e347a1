#pragma once

#include "order/graph.hpp"

namespace linsets::order {

/// Partition crossover (Whitley, Hains and Howe). The edges in which two orders differ fall into groups that
/// share no node. Returns `order` with each group in which `other` is heavier taken over, where that leaves
/// no cycle.
Indices crossOver(const Graph& graph, Indices order, const Indices& other);

}  // namespace linsets::order
