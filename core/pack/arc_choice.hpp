#pragma once

#include <functional>

#include "model/deadline.hpp"
#include "pack/problem.hpp"

namespace linsets::pack {

/// Packs a problem whose ranges are all settled. It starts from this lower bound.
using PackSettled = std::function<Packing(const Problem&, int lowerBound)>;

/// Tries the choices among equally short arcs, the shallowest first, and packs at most `mostPackings` of
/// them. The bound of `best` rises only if no choice is left untried.
void chooseArcs(const Problem& problem, Packing& best, const PackSettled& pack, int mostPackings,
                const Deadline& deadline);

}  // namespace linsets::pack
