#pragma once

#include <optional>

#include "read/builder.hpp"
#include "read/json/document.hpp"
#include "read/options.hpp"
#include "read/table/table.hpp"

/// JSON other than HIF.
namespace linsets::read {

/// The data as a table, if it is flat: records of plain values, {"A&B": 12}, or [{"sets", "size"}].
std::optional<Table> tableOfJson(JsonValue root, const Report& report);

/// Reads {set: [elements]}, [{name, sets}], [{name, elems}] and their kin. A plain list is the set `setName`.
void readJsonSets(JsonValue root, std::string_view setName, const Options& options, Builder& builder,
                  Report& report);

}  // namespace linsets::read
