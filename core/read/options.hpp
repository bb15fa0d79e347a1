#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace linsets::read {

enum class Shape { Auto, Matrix, Columns, Pairs, Cells, Lines, Gmt, List, Counts, Json, Hif, Baskets };
enum class Header { Auto, Yes, No };
enum class Delimiter { Auto, Comma, Semicolon, Tab, Bar, Space, None };
enum class Encoding {
  Auto,
  Windows1252,
  Windows1250,
  Windows1254,
  Windows1257,
  Macintosh,
  Windows1251,
  Koi8R,
  Windows1253,
  Windows1255,
  Windows1256,
  Windows874,
  ShiftJis,
  Gbk,
  Big5,
  EucKr,
  EucJp
};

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
  std::string weightColumn;
  bool ignoreCase = false;
  Encoding encoding = Encoding::Auto;  ///< Of text that is not Unicode.
};

}  // namespace linsets::read
