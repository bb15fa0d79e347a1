#pragma once

#include <string_view>
#include <vector>

#include "read/name_index.hpp"

/// Venn tools list the elements of each region under a name that joins those of its sets: A|B, A:B, A & B,
/// [A] and [B], or Venny's 5 common elements in "A" and "B".
namespace linsets::read {

/// The sign that joins sets in these names, or that opens each set's name. Empty unless they are all
/// made of a few others.
std::string_view regionSignOf(const NameIndex& names);

/// Appends the sets in a region's name.
void splitRegion(std::string_view name, std::string_view sign, std::vector<std::string_view>& sets);

}  // namespace linsets::read
