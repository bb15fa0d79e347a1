#pragma once

#include <cstdint>
#include <vector>

#include "model/deadline.hpp"
#include "model/layout.hpp"
#include "pack/problem.hpp"

/// Stage III: the order of the rows, links and colours.
namespace linsets::arrange {

struct RowOptions {
  RowOrder order = RowOrder::Given;
  Indices first;  ///< Sets whose rows come before all others, in this order.
  std::uint32_t seed = 1;
};

/// The rows from top to bottom, each with its sets by the start of their ranges, and their links.
/// `shown` has the problem's columns in the same order, and its set `formerSet[s]` is the problem's set s.
std::vector<Row> arrangeRows(const pack::Problem& problem, const pack::Packing& packing,
                             const Incidence& shown, const Indices& formerSet, const RowOptions& options,
                             const Deadline& deadline);

}  // namespace linsets::arrange
