#include <algorithm>

#include "read/shapes/matrix.hpp"
#include "read/text/names.hpp"
#include "read/text/values.hpp"

namespace linsets::read {
namespace {

/// Whether the first row's first or last cell is what stands above row labels.
bool hasCorner(const Grid& grid) {
  const std::size_t first = grid.used.front();
  return grid.head(first).empty() || namesRows(grid.columns[first].meaning) ||
         grid.columns[grid.used.back()].meaning == Meaning::Name;
}

bool isSetColumn(const Grid& grid, std::size_t column) {
  const Profile& profile = grid.columns[column];
  if (!profile.isFlags() || column == grid.index || isOneOf(grid.head(column), " total sum id sex gender "))
    return false;
  // The ids 0 and 1, or the names x and y.
  const bool labelled = namesRows(profile.meaning) || grid.head(column).empty();
  return column != grid.used.front() || !labelled || profile.distinct < profile.sampled;
}

bool firstRowIsData(const Grid& grid, const std::vector<std::size_t>& setColumns) {
  if (grid.shortHeader) return false;
  bool flagged = false;
  for (const std::size_t column : setColumns) {
    const std::string_view cell = grid.head(column);
    const Value value = valueOf(cell);
    const bool letter = cell.size() == 1 && !isDigit(cell[0]);
    if (value == Value::Text || value == Value::Number || (letter && grid.columns[column].letters == 0))
      return false;
    flagged = flagged || isFlag(value);
  }
  return flagged && (setColumns.front() == grid.used.front() || !hasCorner(grid));
}

/// A matrix ticks with one letter, so "x" and "y" in one column are names.
bool holdsXAndY(const Grid& grid, std::size_t column) {
  bool x = false, y = false;
  for (std::size_t row = grid.top + 1; row < grid.sampleEnd() && grid.columns[column].letters > 0; ++row) {
    const std::string_view cell = grid.table[row][column];
    x = x || isOneOf(cell, " x ");
    y = y || isOneOf(cell, " y ");
  }
  return x && y;
}

std::vector<std::size_t> detectSetColumns(const Grid& grid, std::size_t elementColumn) {
  const bool zerosWritten = std::any_of(grid.used.begin(), grid.used.end(), [&](std::size_t column) {
    return grid.columns[column].no > 0 && isSetColumn(grid, column);
  });
  const bool amounts = countFlagColumns(grid) == 0 || looksLikeAmounts(grid);
  std::vector<std::size_t> columns;
  for (const std::size_t column : grid.dataColumns()) {
    const Profile& profile = grid.columns[column];
    // Where a blank means no, an empty column is an empty set.
    const bool empty = profile.values() == 0 && (profile.missing > 0 || !zerosWritten) &&
                       profile.meaning != Meaning::Description;
    const bool amount =
        amounts && profile.isNumeric() && column != grid.used.front() && profile.meaning != Meaning::Total;
    if (column != elementColumn && (isSetColumn(grid, column) || empty || amount)) columns.push_back(column);
  }
  return columns;
}

}  // namespace

std::size_t countFlagColumns(const Grid& grid) {
  return std::count_if(grid.used.begin(), grid.used.end(),
                       [&](std::size_t column) { return isSetColumn(grid, column); });
}

bool looksLikeMatrix(const Grid& grid) {
  std::size_t flagColumns = 0, lastFlags = 0, named = 0, others = 0;
  bool repeated = false, frequent = false, plain = false, flagsAsNames = false, onlyLetters = true,
       allSlip = true;
  for (const std::size_t column : grid.dataColumns()) {
    const Profile& profile = grid.columns[column];
    if (!isSetColumn(grid, column)) {
      others += profile.values() > 0;
      flagsAsNames = flagsAsNames || (profile.flags() > 0 && profile.isUnique());
      continue;
    }
    ++flagColumns;
    lastFlags = column;
    allSlip = allSlip && profile.texts > 0;
    onlyLetters = onlyLetters && profile.letters == profile.flags();
    named += valueOf(grid.head(column)) == Value::Text;
    // No list holds a name twice, and few have a hole.
    repeated = repeated || profile.isRepetitive() || profile.lastRow > profile.values();
    frequent = frequent || (profile.flags() > 4 && profile.flags() > 4 * profile.texts);
    plain = plain || (profile.letters == 0 && profile.flags() + profile.missing == grid.bodyRows());
  }
  if (flagColumns == 0 || (flagColumns == 1 && holdsXAndY(grid, lastFlags))) return false;
  if (hasCorner(grid) && (grid.wideRows * 2 <= grid.bodyRows() || named > 0)) return true;
  // A lone column of nothing but ticks, beside lists or counts, is a remark.
  if (flagColumns == 1 && others > 1 && grid.columns[lastFlags].yes == grid.bodyRows()) return false;
  // Otherwise these may be lines or lists of small numbers or of single letters.
  const bool mostlyFlags = flagColumns >= others && (flagColumns > 1 || grid.used.size() <= 2);
  repeated = frequent || (repeated && (mostlyFlags || !flagsAsNames));
  const bool doubtful = mostlyFlags ? onlyLetters && allSlip : onlyLetters || flagsAsNames;
  if (doubtful && firstRowRecurs(grid)) return false;
  const bool oneShortRow = grid.bodyRows() == 1 && grid.table[grid.top + 1].size < grid.table[grid.top].size;
  if (named == 0 && (oneShortRow || !(mostlyFlags && (plain || repeated)))) return false;
  if (grid.wideRows > 1 && grid.wideRows * 4 > grid.bodyRows() && !mostlyFlags) return false;
  return repeated || (plain && (!flagsAsNames || flagColumns > others));
}

bool looksLikeAmounts(const Grid& grid) {
  if (grid.used.size() < 3 || grid.wideRows > 0 || grid.columns[grid.used.front()].texts == 0) return false;
  std::size_t zeros = 0, withZeros = 0, flagColumns = 0;
  for (std::size_t i = 1; i < grid.used.size(); ++i) {
    const Profile& profile = grid.columns[grid.used[i]];
    if (!profile.isNumeric() || valueOf(grid.head(grid.used[i])) != Value::Text) return false;
    zeros += profile.no;
    withZeros += profile.no > 0;
    flagColumns += profile.isFlags();
  }
  const std::size_t amounts = grid.used.size() - 1;
  return zeros * 10 >= amounts * grid.bodyRows() && withZeros * 4 >= amounts * 3 && flagColumns * 4 < amounts;
}

std::size_t labelColumn(const Grid& grid, const std::vector<std::size_t>& candidates) {
  std::size_t best = kNoColumn;
  int bestScore = 3;
  for (const std::size_t column : candidates) {
    const Profile& profile = grid.columns[column];
    if (profile.values() == 0 || profile.meaning == Meaning::Count) continue;
    const bool unique = profile.sampled > 0 && profile.isUnique() && profile.values() * 2 > grid.bodyRows();
    const int score = 2 * (column == grid.used.front()) + 3 * namesRows(profile.meaning) +
                      2 * (profile.texts > 0) + 3 * unique;
    if (score > bestScore) {
      best = column;
      bestScore = score;
    }
  }
  return best;
}

Plan planMatrix(const Context& context) {
  const Grid& grid = context.grid;
  Plan plan{Shape::Matrix, true, context.chosenSetColumns(), context.chosenElementColumn()};
  const bool chosen = !plan.setColumns.empty();
  if (!chosen) plan.setColumns = detectSetColumns(grid, plan.elementColumn);
  if (plan.setColumns.empty()) return plan;
  plan.header = context.header(!firstRowIsData(grid, plan.setColumns));
  if (!plan.header && context.options.header == Header::Auto) {
    context.report.note(
        {"The first row was read as data, so the sets are named by column. If it names them, use --header "
         "yes."});
  }
  if (plan.elementColumn != kNoColumn) return plan;

  std::vector<std::size_t> others = OtherColumns(context, plan).columns();
  const bool counted = others.size() == 1 && grid.columns[others[0]].meaning == Meaning::Count &&
                       grid.columns[others[0]].isNumeric() &&
                       !isOneOf(grid.head(others[0]), " weight value size ");
  if (counted && context.options.shape != Shape::Matrix) {
    plan.shape = Shape::Counts;
    plan.countColumn = others[0];
    return plan;
  }
  if (grid.index != kNoColumn) others.insert(others.begin(), grid.index);
  plan.elementColumn = labelColumn(grid, others);
  return plan;
}

}  // namespace linsets::read
