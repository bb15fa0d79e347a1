#pragma once

#include "pack/problem.hpp"

namespace linsets::pack {

/// Takes the sets from left to right and puts each into the first row where it fits. It needs no conflict
/// graph, and is optimal for the straight, unbounded linked style.
Indices sweep(const Problem& problem);

}  // namespace linsets::pack
