#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "model/ids.hpp"

/// JSON arrays of millions of items, appended to a text. As JSON values they would take many times the
/// memory.
namespace linsets::json_api {

/// The texts must be well-formed UTF-8.
void appendList(std::string& text, const std::vector<std::string>& items);
void appendList(std::string& text, const std::vector<ColumnId>& items);
void appendList(std::string& text, const std::vector<std::uint64_t>& items);

}  // namespace linsets::json_api
