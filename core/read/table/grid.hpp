#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "read/options.hpp"
#include "read/report.hpp"
#include "read/table/table.hpp"
#include "read/text/header_words.hpp"

namespace linsets::read {

constexpr std::size_t kNoColumn = static_cast<std::size_t>(-1);

/// What a column holds below the first row, which may or may not be a header.
struct Profile {
  std::size_t yes = 0, no = 0, missing = 0, numbers = 0, texts = 0;
  std::size_t letters = 0;             ///< Of the flags, those that are one letter, and so may be names.
  std::size_t lastRow = 0;             ///< The last that has a value, from 1 below the first row.
  std::size_t firstOdd = 0;            ///< The table's first row with a number or a text here.
  std::size_t sampled = 0;             ///< Values among the top rows. Only the leftmost columns are sampled.
  std::size_t distinct = 0;            ///< Among those.
  bool ticksByHeader = false;          ///< A member's cell repeats the header, as survey tools write it.
  Meaning meaning = Meaning::Unknown;  ///< Of the first row's cell.

  std::size_t flags() const { return yes + no; }
  std::size_t values() const { return flags() + numbers + texts; }
  /// The cells that are not blank.
  std::size_t filled() const { return values() + missing; }
  bool isUnique() const { return distinct * 10 >= sampled * 9; }
  bool isRepetitive() const { return distinct * 5 <= sampled * 4 && sampled > 0; }
  bool isNumeric() const { return texts == 0 && letters == 0 && values() > 0; }
  /// Flags, but for a few slips of the keyboard.
  bool isFlags() const;
};

/// The part of a table that holds the data, with a profile of each column.
struct Grid {
  const Table& table;
  std::size_t top = 0;
  std::size_t bottom = 0;
  bool shortHeader = false;  ///< The header has no cell above the row names, as R writes it.
  std::size_t width = 0;
  std::size_t wideRows = 0;  ///< With more cells than the first row.
  std::vector<Profile> columns;
  std::vector<std::size_t> used;  ///< The columns that hold anything.
  std::size_t index = kNoColumn;  ///< A first column without a header that only numbers the rows.

  std::size_t bodyRows() const { return bottom - top - 1; }
  std::size_t sampleEnd() const;
  /// The first row's cell.
  std::string_view head(std::size_t column) const {
    return shortHeader && column == 0 ? std::string_view() : table[top][column - shortHeader];
  }
  /// The header's cell, or "Column 3".
  std::string nameOf(std::size_t column, bool header) const;
  /// The used columns, less the index.
  std::vector<std::size_t> dataColumns() const;
};

/// Finds the data in a table that is not empty, and notes what it leaves out.
Grid gridOf(const Table& table, const Options& options, bool setPerLine, Report& report);

/// Whether a name in the first row stands below too, as an element does and a header does not.
bool firstRowRecurs(const Grid& grid);

/// The column that an option names. It is a usage error if there is none.
std::size_t findColumn(const Grid& grid, std::string_view name, const Report& report);

/// Sorts, and drops repeats.
void keepDistinct(std::vector<std::string_view>& values);

}  // namespace linsets::read
