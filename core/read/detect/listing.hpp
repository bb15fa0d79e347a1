#pragma once

#include "read/plan/plan.hpp"

namespace linsets::read {

/// Looks for several names in the cells of a column. A bar wins over a semicolon, that over a comma, and that
/// over an ampersand. A `chosen` separator is the only one tried.
Listing listingOf(const Grid& grid, std::size_t column, std::string_view chosen);

}  // namespace linsets::read
