#pragma once

#include <string_view>

namespace linsets::arrange {

/// Alphabetical order as people expect it: "day 2" before "day 10", and "apple" before "Banana". Letters
/// beyond ASCII go by their code points. Names that differ only in case or leading zeros go by their bytes.
bool naturallyBefore(std::string_view a, std::string_view b);

}  // namespace linsets::arrange
