#pragma once

#include <cstddef>
#include <vector>

#include "model/incidence.hpp"

namespace linsets::query {

/// For each of up to `count` sets from `first` on, the other sets that share a column with it, ascending.
/// The whole table can be quadratic in the sets, so callers ask for a part.
std::vector<std::vector<SetId>> meetings(const Incidence& incidence, std::size_t first, std::size_t count);

}  // namespace linsets::query
