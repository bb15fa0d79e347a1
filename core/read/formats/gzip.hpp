#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "read/report.hpp"

namespace linsets::read {

inline bool isGzip(std::string_view bytes) { return bytes.starts_with("\x1F\x8B"); }

/// Unpacks all members, of which bgzip writes many (RFC 1952). Refuses a damaged file, and one that unpacks
/// to more than `mostBytes`, before it has stored any of it.
std::string gunzip(std::string_view bytes, std::size_t mostBytes, const Report& report);

}  // namespace linsets::read
