#pragma once

#include <optional>

#include "read/json/document.hpp"
#include "read/options.hpp"
#include "read/report.hpp"
#include "read/source.hpp"
#include "read/table/table.hpp"

namespace linsets::read {

/// A source, decoded and parsed: nested JSON, or else a table, which may be empty.
struct Content {
  std::optional<JsonDocument> json;
  Table table;
  Shape shape = Shape::Auto;  ///< The user's choice, or the one that the extension or the syntax fixes.
  bool fromJson = false;      ///< The table's first row holds the keys of records.
};

Content contentOf(const Source& source, const Options& options, bool oneOfSeveral, Report& report);

}  // namespace linsets::read
