#pragma once

#include <functional>

#include "order/graph.hpp"

namespace linsets::tie_search {

/// Calls `visit` with every order that has at least this weight, but for mirror images and turns of a
/// circle, until it returns false. For a handful of columns only.
void forEachOrder(const order::Graph& graph, order::Weight weight,
                  const std::function<bool(const Indices&)>& visit);

}  // namespace linsets::tie_search
