#pragma once

#include <optional>
#include <string_view>

#include "read/builder.hpp"
#include "read/json/document.hpp"
#include "read/options.hpp"

/// Which fields of a JSON record matter.
namespace linsets::read {

/// The field that names a record: "name" if it has one, else the likeliest.
std::optional<JsonValue> nameField(JsonValue record);

struct ListField {
  std::string_view key;
  Side side;  ///< Of the names that it lists.
};

/// The field that holds the records' lists: the chosen one, else the one whose key says most.
std::optional<ListField> listFieldOf(JsonValue records, const Options& options, Report& report);

}  // namespace linsets::read
