#pragma once

#include <string>
#include <string_view>

namespace linsets {

/// An option as a message names it: `maxPerRow`. The JSON API rewrites this in the caller's spelling, such as
/// --max-per-row or max_per_row. `key` is the option's key in core/options.
inline std::string optionName(std::string_view key) { return "`" + std::string(key) + "`"; }

/// An option with a value: `shape=matrix`, which becomes --shape matrix or shape="matrix". A backtick in the
/// value is doubled.
inline std::string optionName(std::string_view key, std::string_view value) {
  std::string text = "`" + std::string(key) + "=";
  for (const char letter : value) text.append(letter == '`' ? 2 : 1, letter);
  return text + "`";
}

}  // namespace linsets
