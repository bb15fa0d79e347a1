#pragma once

#include <cstdint>
#include <vector>

#include "model/deadline.hpp"
#include "model/layout.hpp"
#include "pack/problem.hpp"

/// Stage III: the order of the rows, links and colours.
namespace linsets::arrange {

/// The rows from top to bottom, each with its sets by the start of their ranges, and their links.
/// The sets have the problem's numbers.
std::vector<Row> arrangeRows(const pack::Problem& problem, const pack::Packing& packing, RowOrder rowOrder,
                             std::uint32_t seed, const Deadline& deadline);

}  // namespace linsets::arrange
