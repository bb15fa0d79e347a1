#pragma once

#include "model/deadline.hpp"
#include "model/random.hpp"
#include "order/graph.hpp"

namespace linsets::tie_search {

/// The graph's own order is a string of paths, with no set shared across the breaks between them. This puts
/// the paths in random places, and moves each to the barycentre of its sets, over and over (Aloul, Markov and
/// Sakallah's FORCE). That adds no block, and finds the order's overall shape far sooner than annealing.
Indices orderByBarycentres(const order::Graph& graph, Random& random, const Deadline& deadline);

}  // namespace linsets::tie_search
