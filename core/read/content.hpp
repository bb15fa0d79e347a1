#pragma once

#include <optional>

#include "read/json/document.hpp"
#include "read/options.hpp"
#include "read/report.hpp"
#include "read/source.hpp"
#include "read/table/table.hpp"

namespace linsets::read {

/// What a table was made from, where that decides how it is read.
enum class Format {
  Cells,
  Records,   ///< Of JSON or a bibliography. The first row holds their keys.
  Literals,  ///< Of code or an outline. Each row is a name and its values, and none is a header or a title.
  InclusiveCounts,  ///< The same, where the count of a set includes those of its intersections.
  Bed,
  Vcf,
};

/// A source, decoded and parsed: nested JSON, or else a table, which may be empty.
struct Content {
  std::optional<JsonDocument> json;
  Table table;
  Shape shape = Shape::Auto;  ///< The user's choice, or the one that the extension or the syntax fixes.
  Format format = Format::Cells;
  std::string_view listSeparator = {};  ///< Where the table was made with lists in its cells.
};

Content contentOf(const Source& source, const Options& options, bool oneOfSeveral, Report& report);

}  // namespace linsets::read
