#pragma once

#include <cstddef>
#include <string_view>

#include "read/report.hpp"
#include "read/table/table.hpp"

namespace linsets::read {

/// As a delimiter: each line is one cell.
constexpr char kNoDelimiter = '\n';

struct Dialect {
  char delimiter = ',';  ///< A space stands for any run of spaces.
  std::size_t firstLine = 1;
  bool sheet = false;  ///< A line break within a cell does not count as a line.
  bool comments =
      false;           ///< Below the first row, a line that begins with "# " and has no delimiter is no row.
  bool quotes = true;  ///< A cell may stand in quotes.
  bool escapes = false;  ///< An apostrophe stands before each cell that a spreadsheet would run as a formula.
};

struct Split {
  Table table;
  std::size_t strayQuotes = 0;   ///< Cells that go on after their closing quote. They are kept as typed.
  std::size_t unclosedLine = 0;  ///< Where a quote opens and is not closed. The table ends above it.
  Examples comments;             ///< Those that were passed over.
  bool cut = false;              ///< There are more than `mostRows` rows.
};

/// Splits text into cells as RFC 4180 does, but allows any line end, and spaces around a quoted cell.
Split split(std::string_view text, const Dialect& dialect, std::size_t mostRows);

}  // namespace linsets::read
