#pragma once

#include "pack/conflicts.hpp"

namespace linsets::pack {

/// For two sets per row: grows the packing's pairs to a maximum matching among the pairs without a conflict
/// (Edmonds), which proves it. It does nothing if those pairs are too many to list.
void matchPairs(const Conflicts& conflicts, Packing& best, const Deadline& deadline);

}  // namespace linsets::pack
