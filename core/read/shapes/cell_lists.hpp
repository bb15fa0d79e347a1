#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "read/table/grid.hpp"

/// Several names in one cell.
namespace linsets::read {

/// Appends the names in the cell and returns how many they are. An empty separator splits nothing. A list
/// as Python or JSON prints it, ['a', 'b'], loses its brackets and quotes.
std::size_t splitCell(std::string_view cell, std::string_view separator,
                      std::vector<std::string_view>& names);

/// How much a column looks like one of lists.
struct Listing {
  std::string_view separator;  ///< Empty if no cell seems to hold several names.
  double share = 0;            ///< Of the cells, those that do.
  bool sure = false;           ///< Commas are sure only where they cannot be part of a name.
};

/// A bar wins over a semicolon, that over a line break, and that over a comma.
Listing listingOf(const Grid& grid, std::size_t column);

}  // namespace linsets::read
