#pragma once

#include <cstddef>
#include <string_view>

#include "read/table/grid.hpp"

/// Several names in one cell.
namespace linsets::read {

/// How much a column looks like one of lists.
struct Listing {
  std::string_view separator;  ///< Empty if no cell seems to hold several names.
  double share = 0;            ///< Of the cells, those that do.
  bool sure = false;           ///< Commas are sure only where they cannot be part of a name.
};

/// A bar wins over a semicolon, that over a line break, and that over a comma.
Listing listingOf(const Grid& grid, std::size_t column);

}  // namespace linsets::read
