#pragma once

#include "pack/problem.hpp"

namespace linsets::arrange {

/// The same number of rows, with sets moved from crowded rows to emptier ones. Packing puts as many sets as
/// it can into its first rows, which leaves no space for their labels and makes colours repeat.
pack::Packing spaceOut(const pack::Problem& problem, const pack::Packing& packing);

}  // namespace linsets::arrange
