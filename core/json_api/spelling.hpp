#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "json_api/json_api.hpp"

namespace linsets::json_api {

/// How a caller writes an option with its value.
enum class Spelling {
  Flag,       ///< --max-per-row 3
  Camel,      ///< maxPerRow: 3
  Attribute,  ///< max-per-row="3"
  Python,     ///< max_per_row=3
  R,          ///< max_per_row = 3
};

/// The request's "spelling", or flags.
Spelling spellingOf(const Json& request);

/// Rewrites the options that `optionName` put into a message.
std::string respell(std::string_view message, Spelling spelling);
std::vector<std::string> respell(std::vector<std::string> messages, Spelling spelling);

}  // namespace linsets::json_api
