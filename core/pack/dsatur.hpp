#pragma once

#include <cstdint>

#include "pack/conflicts.hpp"

namespace linsets::pack {

/// Brélaz's DSATUR as the paper extends it: the set that fits the fewest rows goes next, into the first row
/// where it fits. A set does not fit a row that has a conflict with it, is full, or has two ranges over one
/// of its columns.
void dsatur(const Conflicts& conflicts, Packing& best, const Deadline& deadline);

/// The same choices with backtracking, from a clique in the first rows. If it ends within its work and the
/// deadline, the best packing is proved.
void backtrack(const Conflicts& conflicts, const Indices& clique, Packing& best, std::int64_t mostWork,
               const Deadline& deadline);

}  // namespace linsets::pack
