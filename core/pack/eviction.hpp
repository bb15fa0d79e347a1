#pragma once

#include <cstdint>

#include "model/random.hpp"
#include "pack/conflicts.hpp"

namespace linsets::pack {

/// Local search that removes one row after another. Each set of a removed row goes into the row where the
/// sets that it displaces weigh least, and those are placed in turn. A set gains weight each time it is
/// placed, so the sets that are hard to place end up staying. It gives up on a row after `patience` steps of
/// work.
void closeRows(const Conflicts& conflicts, Packing& best, std::int64_t patience, Random& random,
               const Deadline& deadline);

}  // namespace linsets::pack
