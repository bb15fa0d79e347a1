#pragma once

#include <string>
#include <string_view>

namespace linsets::read {

/// A value of BibTeX without its braces and commands, and with single spaces. An accent such as \"o becomes
/// its letter and a combining mark, so that a name is the same however it was typed.
std::string plainText(std::string_view latex);

}  // namespace linsets::read
