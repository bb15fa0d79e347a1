#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace linsets::read {

enum class Shape { Auto, Matrix, Columns, Pairs, Cells, Lines, Gmt, List, Counts, Json, Hif };
enum class Header { Auto, Yes, No };
enum class Delimiter { Auto, Comma, Semicolon, Tab, Bar, Space, None };

/// These overrule what is detected. A column is named by its header or by its number from 1.
struct Options {
  Shape shape = Shape::Auto;
  bool transpose = false;
  std::vector<std::string> setColumns;
  std::string elementColumn;
  Header header = Header::Auto;
  std::optional<std::size_t> skipRows;
  Delimiter delimiter = Delimiter::Auto;
  std::string listSeparator;
  bool inclusiveCounts = false;  ///< A region's count includes the elements that are in further sets too.
  std::vector<std::string> sheets;
};

}  // namespace linsets::read
