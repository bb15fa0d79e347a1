#pragma once

#include <cstdint>
#include <functional>

#include "model/deadline.hpp"
#include "pack/pack.hpp"

/// Between stages I and II: among the column orders that tie on blocks, the one with the fewest rows.
namespace linsets::tie_search {

/// A column order and rows for it.
struct Solution {
  Indices columns;
  pack::Packing packing;
};

struct Options {
  pack::Rules rules;
  Indices together;  ///< Sets that stay one block each.
  int rowBound = 0;  ///< Holds for every order, so the search ends there.
  pack::Effort effort = pack::Effort::Bounded;
  std::uint32_t seed = 1;
  Indices weights;  ///< What each block of each set costs. Empty when all cost 1.
};

/// Never adds a block. If the start does not have the fewest, it may save some.
Solution searchTies(const Matrix& matrix, const Indices& start, const Options& options,
                    const Deadline& deadline, const std::function<void(const Solution&)>& onBetter);

}  // namespace linsets::tie_search
