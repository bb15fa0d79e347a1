#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "read/builder.hpp"
#include "read/options.hpp"
#include "read/report.hpp"
#include "read/table/grid.hpp"

namespace linsets::read {

/// How a grid is to be read.
struct Plan {
  Shape shape = Shape::Auto;
  bool header = false;
  std::vector<std::size_t> setColumns;  ///< Each is a set, or the one column names sets.
  std::size_t elementColumn = kNoColumn;
  std::size_t countColumn = kNoColumn;
  std::size_t memberColumn = kNoColumn;  ///< Flags that say whether a pair holds.
  std::size_t groupColumn = kNoColumn;   ///< The set or element column, whose blanks repeat the name above.
  std::size_t listColumn = kNoColumn;    ///< The set or element column, whose cells `separator` splits.
  std::string separator;
};

/// What planning and reading a table work with.
struct Context {
  const Grid& grid;
  const Options& options;
  Report& report;
  std::string setName;        ///< If the table is one set.
  bool oneOfSeveral = false;  ///< Other files or sheets are read with it.

  /// The user's word on the header if there is one, else the guess.
  bool header(bool guess) const {
    return options.header == Header::Auto ? guess : options.header == Header::Yes;
  }
  std::vector<std::size_t> chosenSetColumns() const;
  std::size_t chosenElementColumn() const;
  std::size_t firstRow(const Plan& plan) const { return grid.top + plan.header; }
  std::string quoteColumn(std::size_t column, const Plan& plan) const {
    return quote(grid.nameOf(column, plan.header));
  }

  /// Refuses a row that is wider than the first, where the cells have likely slipped.
  void refuseWideRows() const;
};

/// The columns to which a plan gives no part, kept as attributes of the elements where that is possible.
class OtherColumns {
 public:
  OtherColumns(const Context& context, const Plan& plan);
  void describe(const Row& row, Entry entry, Builder& builder);
  /// Names the columns, and ends with the advice.
  void note(std::string_view advice) const;
  const std::vector<std::size_t>& columns() const { return columns_; }

 private:
  Report& report_;
  std::vector<std::size_t> columns_;
  NameIndex names_;
  bool kept_ = false;
};

}  // namespace linsets::read
