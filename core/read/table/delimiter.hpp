#pragma once

#include <string_view>

#include "read/report.hpp"

namespace linsets::read {

/// The delimiter that splits the top of the text most evenly, or kNoDelimiter. Notes a close call.
char detectDelimiter(std::string_view text, Report& report);

}  // namespace linsets::read
