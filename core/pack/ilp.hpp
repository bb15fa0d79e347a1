#pragma once

#include <cstdint>

#include "pack/conflicts.hpp"

namespace linsets::pack {

/// Solves the paper's colouring ILP for fewer rows than `best` has, and improves `best` or its bound.
/// The clique's sets are fixed to the first rows. Work is pivots times the size of the model, and a model
/// too large for the work is not built.
void solveIlp(const Conflicts& conflicts, const Indices& clique, Packing& best, std::int64_t mostWork,
              const Deadline& deadline);

}  // namespace linsets::pack
