#pragma once

#include <string_view>

#include "read/options.hpp"

/// The encodings that text had before Unicode.
namespace linsets::read {

/// For bytes that are not UTF-8.
Encoding likeliestEncoding(std::string_view bytes);

/// As the Encoding Standard, and so every browser, names it. Not for Auto.
std::string_view nameOf(Encoding encoding);

/// The characters of the bytes 0x80 to 0xFF. Empty for the East Asian encodings, whose tables would add about
/// half to the download, and which every host can convert.
std::u16string_view highBytesOf(Encoding encoding);

}  // namespace linsets::read
