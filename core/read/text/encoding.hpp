#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "read/options.hpp"
#include "read/report.hpp"

namespace linsets::read {

/// An encoding that is not Unicode.
struct Legacy {
  Encoding encoding;
  std::string note;  ///< For the user, unless they chose it.
};

/// Present where the caller must convert the bytes to UTF-8, since `decode` has no table for them.
std::optional<Legacy> eastAsianEncodingOf(std::string_view bytes, Encoding chosen);

/// The bytes as well-formed UTF-8 without a mark, from UTF-8, UTF-16 or a code page of single bytes. The
/// result views the bytes, or `converted` if they had to change. Refuses what is not text.
std::string_view decode(std::string_view bytes, std::string& converted, Report& report,
                        Encoding chosen = Encoding::Auto);

/// The line, from 1, on which `offset` lies. LF, CRLF and CR each end a line.
std::size_t lineAt(std::string_view text, std::size_t offset);

}  // namespace linsets::read
