#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

namespace linsets::read {

/// In square or curly brackets, or a vector of texts as R prints it: c("a", "b").
bool isBracketed(std::string_view cell);

/// Appends the names in the cell and returns how many they are. An empty separator splits nothing. A list
/// in brackets, such as ['a', 'b'], loses its brackets and quotes. Initials stay with the name before
/// their comma, as in "Ng, A., Roy, B.".
std::size_t splitCell(std::string_view cell, std::string_view separator,
                      std::vector<std::string_view>& names);

}  // namespace linsets::read
