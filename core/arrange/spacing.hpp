#pragma once

#include "pack/problem.hpp"

namespace linsets::arrange {

/// The same number of rows, with sets moved from crowded rows to emptier ones. Packing fills its first rows
/// to the brim, which leaves their labels no room and makes colours repeat.
pack::Packing spaceOut(const pack::Problem& problem, const pack::Packing& packing);

}  // namespace linsets::arrange
