#pragma once

#include <string>
#include <string_view>

namespace linsets::read {

/// Well-formed UTF-8 in Normalization Form C (Unicode Standard Annex 15).
std::string composed(std::string_view text);

}  // namespace linsets::read
