#pragma once

#include <string_view>

#include "read/report.hpp"

namespace linsets::read {

/// The delimiter that splits the top of the text most evenly, or kNoDelimiter. Notes a close call.
/// Where a plain list is likely, lines such as "Lovelace, Ada" are taken whole.
char detectDelimiter(std::string_view text, Report& report, bool listLikely = false);

}  // namespace linsets::read
