#pragma once

#include <cstdint>

#include "model/random.hpp"
#include "pack/conflicts.hpp"

namespace linsets::pack {

/// Local search that closes one row after another. The sets of a closed row wait; each moves in where it
/// evicts the least weight, and a set gains weight whenever it has to move, so the awkward ones settle first.
/// It gives up on a row after `patience` steps of work.
void closeRows(const Conflicts& conflicts, Packing& best, std::int64_t patience, Random& random,
               const Deadline& deadline);

}  // namespace linsets::pack
