#include "read/table/grid.hpp"

#include <algorithm>
#include <utility>

#include "read/limits.hpp"
#include "read/table/margins.hpp"
#include "read/text/names.hpp"
#include "read/text/values.hpp"

namespace linsets::read {
namespace {

constexpr std::size_t kSampleRows = 4000;
constexpr std::size_t kSampledColumns = 64;

std::string describeRows(const Table& table, std::size_t begin, std::size_t end, const Report& report) {
  Examples rows;
  for (std::size_t at = begin; at < end; ++at) {
    const Row row = table[at];
    rows.add(rows.wanted() ? joined({report.place(row.line), " (", quote(row[row.firstFilled()]), ")"}) : "");
  }
  return rows.text();
}

void tally(Profile& profile, std::string_view cell, std::size_t row, std::size_t top) {
  const Value value = valueOf(cell);
  if (value == Value::Blank) return;
  if (value == Value::Missing) {
    ++profile.missing;
    return;
  }
  profile.lastRow = row - top;
  if (isFlag(value)) {
    ++(value == Value::Yes ? profile.yes : profile.no);
    profile.letters += cell.size() == 1 && cell[0] >= 'A';
  } else {
    if (profile.firstOdd == 0) profile.firstOdd = row;
    ++(value == Value::Number ? profile.numbers : profile.texts);
  }
}

void sample(Grid& grid, std::size_t column) {
  std::vector<std::string_view> values;
  for (std::size_t row = grid.top + 1; row < grid.sampleEnd(); ++row) {
    const std::string_view cell = grid.table[row][column];
    if (!cell.empty() && !isMissing(cell)) values.push_back(cell);
  }
  grid.columns[column].sampled = values.size();
  keepDistinct(values);
  grid.columns[column].distinct = values.size();
}

bool numbersTheRows(const Grid& grid) {
  const std::size_t start = grid.bodyRows() > 0 && grid.table[grid.top + 1][0] == "1";
  for (std::size_t row = grid.top + 1; row < grid.sampleEnd(); ++row) {
    if (grid.table[row][0] != std::to_string(row - grid.top - 1 + start)) return false;
  }
  return grid.bodyRows() > 0;
}

bool hasShortHeader(const Grid& grid) {
  const Row first = grid.table[grid.top];
  if (grid.wideRows == 0 || first[0].empty() || grid.width != first.size + 1) return false;
  for (std::size_t row = grid.top + 1; row < grid.bottom; ++row) {
    if (grid.table[row].written <= first.size) return false;
  }
  // Otherwise these are sets on lines of their own, of which the first is the shortest.
  std::size_t flagColumns = 0;
  bool worded = true;
  for (std::size_t column = 1; column < grid.columns.size(); ++column) {
    const Profile& profile = grid.columns[column];
    flagColumns += profile.isFlags() && (profile.flags() > 2 || profile.letters == 0);
    worded = worded && valueOf(first[column - 1]) == Value::Text;
  }
  return numbersTheRows(grid) || (worded ? flagColumns > 0 : flagColumns == first.size);
}

/// One such column alone may be the set of pairs without a header.
void findTicksByHeader(Grid& grid) {
  std::vector<std::size_t> found;
  bool blanks = false;
  for (const std::size_t column : grid.used) {
    const Profile& profile = grid.columns[column];
    bool repeats = profile.texts > 0 && profile.texts == profile.values();
    for (std::size_t row = profile.firstOdd; repeats && row <= grid.top + profile.lastRow; ++row) {
      const std::string_view cell = grid.table[row][column];
      repeats = cell.empty() || cell == grid.head(column) || isMissing(cell);
    }
    if (repeats) found.push_back(column);
    blanks = blanks || (repeats && profile.texts < grid.bodyRows());
  }
  if (found.size() < 2 || !blanks) return;
  // Sets on lines of their own can repeat the first line by chance, but they leave no holes.
  bool holes = false;
  for (std::size_t at = grid.top + 1; at < grid.sampleEnd() && !holes; ++at) {
    const Row row = grid.table[at];
    holes = std::any_of(found.begin(), found.end(),
                        [&](std::size_t column) { return column < row.size && row[column].empty(); });
  }
  if (!holes && grid.columns[grid.used.front()].meaning == Meaning::Unknown) return;
  for (const std::size_t column : found) {
    Profile& profile = grid.columns[column];
    profile.yes = std::exchange(profile.texts, 0);
    profile.firstOdd = 0;
    profile.ticksByHeader = true;
  }
}

void profile(Grid& grid) {
  const Row first = grid.table[grid.top];
  for (std::size_t row = grid.top; row < grid.bottom; ++row) {
    grid.width = std::max(grid.width, grid.table[row].size);
    grid.wideRows += grid.table[row].size > first.size;
  }
  grid.columns.resize(std::min(grid.width, kMostColumns));
  for (std::size_t at = grid.top + 1; at < grid.bottom; ++at) {
    const Row row = grid.table[at];
    for (std::size_t column = 0; column < std::min(row.size, kMostColumns); ++column) {
      tally(grid.columns[column], row[column], at, grid.top);
    }
  }
  grid.shortHeader = hasShortHeader(grid);
  if (grid.shortHeader) grid.wideRows = 0;
  for (std::size_t column = 0; column < grid.columns.size(); ++column) {
    Profile& profile = grid.columns[column];
    if (profile.filled() == 0 && grid.head(column).empty()) continue;
    grid.used.push_back(column);
    profile.meaning = meaningOf(grid.head(column));
    if (grid.used.size() <= kSampledColumns) sample(grid, column);
  }
  if (grid.used.size() * grid.bodyRows() <= kMostMemberships) findTicksByHeader(grid);
  if (grid.head(0).empty() && grid.used.size() > 1 && numbersTheRows(grid)) grid.index = 0;
}

}  // namespace

bool Profile::isFlags() const {
  const bool fewSlips = texts * 10 <= flags() || (texts == 1 && flags() > 1);
  return flags() > 0 && numbers == 0 && (texts == 0 || (fewSlips && (letters == 0 || yes > texts)));
}

std::size_t Grid::sampleEnd() const { return std::min(bottom, top + 1 + kSampleRows); }

std::string Grid::nameOf(std::size_t column, bool header) const {
  return header && !head(column).empty() ? std::string(head(column)) : "Column " + std::to_string(column + 1);
}

std::vector<std::size_t> Grid::dataColumns() const {
  return {used.begin() + (index != kNoColumn), used.end()};
}

Grid gridOf(const Table& table, const Options& options, bool setPerLine, Report& report) {
  Grid grid{table, options.skipRows ? *options.skipRows : rowsAbove(table, setPerLine), table.size()};
  if (grid.top >= table.size())
    report.misuse({"--skip-rows leaves none of its ", counted(table.size(), "row"), "."});
  if (grid.top > 0 && !options.skipRows) {
    report.note({"Skipped as a title: ", describeRows(table, 0, grid.top, report),
                 ". To keep every row, use --skip-rows 0."});
  }
  if (!setPerLine && options.skipRows != std::size_t{0}) grid.bottom -= rowsBelow(table, grid.top);
  if (grid.bottom < table.size()) {
    report.note({"Skipped as totals or a footnote: ", describeRows(table, grid.bottom, table.size(), report),
                 ". To keep every row, use --skip-rows 0."});
  }
  if (table[grid.top].firstFilled() >= kMostColumns) {
    report.refuse(
        {"The table has more than ", kMostColumns, " columns. Write it as pairs of set and element."});
  }
  profile(grid);
  return grid;
}

bool firstRowRecurs(const Grid& grid) {
  constexpr std::size_t kSampled = 30;
  for (std::size_t row = grid.top + 1; row < std::min(grid.bottom, grid.top + kSampled); ++row) {
    for (std::size_t column = 1; column < kSampled; ++column) {
      const std::string_view cell = grid.table[row][column];
      for (std::size_t above = 1; above < kSampled && !cell.empty(); ++above) {
        if (grid.head(above) == cell && !isMissing(cell)) return true;
      }
    }
  }
  return false;
}

std::size_t findColumn(const Grid& grid, std::string_view name, const Report& report) {
  const std::string clean = cleanName(name);
  for (const std::size_t column : grid.used) {
    if (grid.head(column) == clean) return column;
  }
  Examples names;
  const std::string lower = lowered(clean);
  for (const std::size_t column : grid.used) {
    const std::string number = std::to_string(column + 1);
    if (lower == lowered(grid.head(column)) || lower == number || lower == "column " + number) return column;
    names.addQuoted(grid.nameOf(column, true));
  }
  report.misuse(
      {"There is no column ", quote(name), ". Give a number from 1, or one of ", names.text(), "."});
}

void keepDistinct(std::vector<std::string_view>& values) {
  std::sort(values.begin(), values.end());
  values.erase(std::unique(values.begin(), values.end()), values.end());
}

}  // namespace linsets::read
