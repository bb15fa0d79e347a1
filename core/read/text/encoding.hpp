#pragma once

#include <string>
#include <string_view>

#include "read/report.hpp"

namespace linsets::read {

/// The bytes as well-formed UTF-8 without a mark, from UTF-8, UTF-16 or Windows-1252. The result views the
/// bytes, or `converted` if they had to change. Refuses what is not text.
std::string_view decode(std::string_view bytes, std::string& converted, Report& report);

/// The line, from 1, on which `offset` lies. LF, CRLF and CR each end a line.
std::size_t lineAt(std::string_view text, std::size_t offset);

}  // namespace linsets::read
