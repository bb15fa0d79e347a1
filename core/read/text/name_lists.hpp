#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

namespace linsets::read {

/// As a separator, it stands for both, as in "p, q and r" or "p, q & r".
constexpr std::string_view kCommaOrAnd = ", and";

/// In square or curly brackets, or texts as R and Python print them: c("a", "b"), ('a', 'b').
bool isBracketed(std::string_view cell);

/// Whether the text is mostly ids, and four or more, such as gene symbols, with spaces, commas or semicolons
/// between them.
bool listsIds(std::string_view text);

/// Appends the names in the cell and returns how many they are. An empty separator splits nothing. A list
/// in brackets, such as ['a', 'b'], loses its brackets and quotes. One of records gives their names. Initials
/// stay with the name before their comma, as in "Ng, A., Roy, B.".
std::size_t splitCell(std::string_view cell, std::string_view separator,
                      std::vector<std::string_view>& names);

}  // namespace linsets::read
