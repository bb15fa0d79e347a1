#pragma once

#include <cstddef>
#include <string_view>

#include "read/report.hpp"
#include "read/table/table.hpp"

/// Lines such as "A: p, q" and "A = {p, q}", as people type them, and as InteractiVenn saves the first.
namespace linsets::read {

/// False for ids with a colon in them, such as GO:0008150 and chr1:100-200.
bool looksLikeNamedLines(std::string_view text);

/// A row for each set: its name, then its elements. A line without a colon goes on with the set above it.
Table splitNamedLines(std::string_view text, std::size_t firstLine, Report& report);

}  // namespace linsets::read
