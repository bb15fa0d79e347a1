#include "read/shapes/pairs.hpp"

#include <algorithm>

#include "read/text/name_lists.hpp"
#include "read/text/names.hpp"
#include "read/text/values.hpp"

namespace linsets::read {
namespace {

/// How a column's first cell compares with those below.
struct FirstCell {
  bool recurs = false;
  bool unlike = false;  ///< In its digits, its case or its length, from every other.
};

bool startsUpper(std::string_view name) { return name[0] >= 'A' && name[0] <= 'Z'; }
bool hasLower(std::string_view name) {
  return std::any_of(name.begin(), name.end(), [](char c) { return c >= 'a' && c <= 'z'; });
}

FirstCell compareFirstCell(const Grid& grid, std::size_t column, std::string_view separator) {
  std::vector<std::string_view> first, below;
  splitCell(grid.head(column), separator, first);
  for (std::size_t row = grid.top + 1; row < grid.sampleEnd(); ++row)
    splitCell(grid.table[row][column], separator, below);
  if (first.size() != 1 || below.empty()) return {first.size() > 1, false};
  const std::string_view head = first[0];
  const bool headDigits = hasDigit(head), headLower = hasLower(head);
  bool digits = !headDigits, initial = true, capitals = headLower, longer = below.size() > 2;
  for (const std::string_view name : below) {
    if (name == head) return {true, false};
    digits = digits && hasDigit(name);
    initial = initial && startsUpper(name) != startsUpper(head);
    capitals = capitals && !hasLower(name);
    longer = longer && head.size() > name.size() + 2 && name.size() <= 2;
  }
  return {false, digits || initial || capitals || longer};
}

}  // namespace

bool hasPairHeader(const Context& context, const Plan& plan) {
  if (context.options.header != Header::Auto) return context.options.header == Header::Yes;
  const Grid& grid = context.grid;
  if (grid.shortHeader || grid.index != kNoColumn) return true;
  std::size_t known = 0;
  bool recurs = false, unlike = false;
  for (const std::size_t column : {plan.setColumns[0], plan.elementColumn}) {
    const FirstCell first = compareFirstCell(grid, column, column == plan.listColumn ? plan.separator : "");
    const std::string_view head = grid.head(column);
    const auto& chosen = context.options.setColumns;
    const bool chosenByName = head == context.options.elementColumn || (!chosen.empty() && head == chosen[0]);
    if (chosenByName && !head.empty() && !numberOf(head)) return true;
    known += grid.columns[column].meaning != Meaning::Unknown;
    recurs = recurs || first.recurs || numberOf(head);
    unlike = unlike || first.unlike;
  }
  if (known == 2 || (known == 1 && !recurs)) return true;
  const bool grouped = plan.groupColumn != kNoColumn;
  if (recurs || (grouped && grid.table[grid.top + 1][plan.groupColumn].empty())) return false;
  for (const std::size_t column : grid.used) {
    unlike = unlike || (grid.columns[column].isNumeric() && valueOf(grid.head(column)) == Value::Text);
  }
  const Profile& sets = grid.columns[plan.setColumns[0]];
  // Where sets fill several rows each, one that stands only in the first row is hardly a set.
  const bool header = unlike || grouped || plan.listColumn != kNoColumn || sets.sampled >= 3 * sets.distinct;
  const std::string row =
      joined({quote(grid.head(plan.setColumns[0])), ", ", quote(grid.head(plan.elementColumn))});
  context.report.note({"The first row (", row,
                       header ? ") was read as a header. If it is data, use --header no."
                              : ") was read as data. If it is a header, use --header yes."});
  return header;
}

void readPairs(const Context& context, const Plan& plan, Builder& builder) {
  context.refuseWideRows();
  Report& report = context.report;
  const bool listsSets = plan.listColumn == plan.setColumns[0];
  const std::size_t oneColumn = listsSets ? plan.elementColumn : plan.setColumns[0];
  const std::size_t manyColumn = listsSets ? plan.setColumns[0] : plan.elementColumn;
  const Side oneSide = listsSets ? Side::Element : Side::Set;
  const Side manySide = listsSets ? Side::Set : Side::Element;
  const bool lists = plan.listColumn != kNoColumn;

  OtherColumns others(context, plan);
  Examples incomplete, missing, merged;
  NameIndex rowNames;
  std::vector<std::string_view> names;
  std::string_view group;
  for (std::size_t at = context.firstRow(plan); at < context.grid.bottom; ++at) {
    const Row row = context.grid.table[at];
    if (!row[plan.groupColumn].empty()) group = row[plan.groupColumn];
    const auto cell = [&](std::size_t column) { return column == plan.groupColumn ? group : row[column]; };
    names.clear();
    if (lists && isOneOf(row[manyColumn], " na n/a nan null #n/a ")) {
      missing.add(report.place(row.line));
    } else {
      splitCell(cell(manyColumn), plan.separator, names);
    }
    const std::string_view name = cell(oneColumn);
    if (name.empty() || (names.empty() && !lists)) incomplete.add(report.place(row.line));
    if (lists && !name.empty()) {
      if (rowNames.find(name) == NameIndex::kAbsent)
        rowNames.add(name);
      else
        merged.addQuoted(name);
    }
    const bool holds = plan.memberColumn == kNoColumn || valueOf(row[plan.memberColumn]) == Value::Yes;
    const Entry one = name.empty() ? Entry{} : builder.named(oneSide, name);
    if (!name.empty() && (lists || !one.isSet)) others.describe(row, one, builder);
    for (const std::string_view other : names) {
      const Entry entry = builder.named(manySide, other);
      if (holds && !name.empty()) builder.link(one, entry);
      if (!lists && !entry.isSet) others.describe(row, entry, builder);
    }
  }
  if (incomplete)
    report.note({"A row that lacks its set or its element adds no membership: ", incomplete.text(), "."});
  if (missing) report.note({"A missing value was read as an empty list: ", missing.text(), "."});
  if (merged) report.note({"Rows with the same name were read as one: ", merged.text(), "."});
  if (plan.groupColumn != kNoColumn) {
    report.note({"A blank in ", context.quoteColumn(plan.groupColumn, plan),
                 " was read as the name above it. To keep it blank, use --shape pairs."});
  }
  if (plan.memberColumn != kNoColumn) {
    report.note({"A pair counts only where ", context.quoteColumn(plan.memberColumn, plan),
                 " says yes. To count all, use --shape pairs."});
  }
  others.note(" To choose other columns, use --set-column and --element-column.");
}

}  // namespace linsets::read
