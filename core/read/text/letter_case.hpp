#pragma once

#include <string>
#include <string_view>

namespace linsets::read {

/// Appends well-formed UTF-8 so that texts that differ only in letter case become equal (Unicode's simple
/// case folding, in the Basic Multilingual Plane).
void appendCaseFolded(std::string& into, std::string_view text);
std::string caseFolded(std::string_view text);

char32_t caseFolded(char32_t letter);

}  // namespace linsets::read
