#include "read/shapes/counts.hpp"

#include <algorithm>

#include "read/shapes/matrix.hpp"
#include "read/shapes/regions.hpp"
#include "read/text/name_lists.hpp"
#include "read/text/names.hpp"
#include "read/text/values.hpp"

namespace linsets::read {
namespace {

/// The first two mean an intersection and little else. The others need a header that says "count".
constexpr std::string_view kSeparators[] = {"&", "∩", "|", ";", "+", ",", " and "};

struct Joining {
  std::string_view separator = "&";
  bool found = false;
  bool plain = false;   ///< One of the first two.
  bool linked = false;  ///< A name stands in more than one region, which "R&D" alone does not give.
};

Joining joiningOf(const Context& context, std::size_t column) {
  const Grid& grid = context.grid;
  const std::string& chosen = context.options.listSeparator;
  for (const std::string_view& candidate : kSeparators) {
    const std::string_view separator = chosen.empty() ? candidate : chosen;
    std::vector<std::string_view> regions;
    for (std::size_t row = grid.top; row < grid.sampleEnd(); ++row)
      regions.push_back(grid.table[row][column]);
    keepDistinct(regions);
    std::vector<std::string_view> names;
    bool found = false;
    for (const std::string_view region : regions) found = splitCell(region, separator, names) > 1 || found;
    if (!found && chosen.empty()) continue;
    const std::size_t mentions = names.size();
    keepDistinct(names);
    return {separator, found, &candidate < kSeparators + 2, names.size() < mentions};
  }
  return {};
}

bool holdsCounts(const Grid& grid, std::size_t column) {
  std::size_t counts = 0;
  for (std::size_t row = grid.top + 1; row < grid.sampleEnd(); ++row) {
    const std::string_view cell = grid.table[row][column];
    counts += numberOf(cell) || isGrouped(cell);
  }
  return counts * 2 >= grid.sampleEnd() - grid.top - 1;
}

}  // namespace

std::optional<Plan> planCounts(const Context& context, bool forced) {
  const Grid& grid = context.grid;
  constexpr std::size_t kMostColumnsOfCounts = 8;
  const std::vector<std::size_t> columns = grid.dataColumns();
  if (columns.size() > kMostColumnsOfCounts && !forced) return {};
  Plan plan{Shape::Counts, false, context.chosenSetColumns()};
  const auto isCountWord = [&](std::size_t column) {
    return grid.columns[column].meaning == Meaning::Count || grid.columns[column].meaning == Meaning::Total;
  };
  for (const std::size_t column : columns) {
    if (!holdsCounts(grid, column)) {
      if (plan.setColumns.empty()) plan.setColumns = {column};
    } else if (plan.countColumn == kNoColumn ||
               (!isCountWord(plan.countColumn) && (isCountWord(column) || columns.size() == 2))) {
      plan.countColumn = column;
    }
  }
  if (plan.setColumns.empty() && columns.size() == 2)
    plan.setColumns = {columns[columns[0] == plan.countColumn]};
  if (plan.setColumns.size() != 1 || plan.countColumn == kNoColumn) return {};

  const Profile& labels = grid.columns[plan.setColumns[0]];
  const Joining joining = joiningOf(context, plan.setColumns[0]);
  plan.separator = joining.separator;
  plan.header =
      context.header(!numberOf(grid.head(plan.countColumn)) && !isGrouped(grid.head(plan.countColumn)));
  if (forced) return plan;
  const bool countWord = isCountWord(plan.countColumn);
  const bool regions = joining.linked && (joining.plain || countWord);
  const bool only = columns.size() == 2;
  // Titles such as "Tom & Jerry" and "Tom & Huck" beside a year are no regions.
  const bool otherwiseNamed = plan.header && !countWord && namesRows(labels.meaning);
  if (regions && !otherwiseNamed &&
      (only || (countWord && (labels.meaning == Meaning::Set ||
                              countFlagColumns(grid) <= grid.columns[plan.countColumn].isFlags())))) {
    return labels.distinct * 2 > labels.sampled || labels.sampled == 0 ? std::optional(plan) : std::nullopt;
  }
  // Without a header, distinct names beside whole numbers. Among several files these are rather scores.
  const bool whole =
      countOf(grid.head(plan.countColumn)) && countOf(grid.table[grid.bottom - 1][plan.countColumn]);
  bool distinct =
      labels.distinct == labels.sampled && valueOf(grid.head(plan.setColumns[0])) != Value::Number;
  for (std::size_t row = grid.top + 1; row < grid.sampleEnd(); ++row) {
    distinct = distinct && grid.table[row][plan.setColumns[0]] != grid.head(plan.setColumns[0]);
  }
  const bool joined = joining.found && joining.plain;
  const bool flags = grid.columns[plan.countColumn].isFlags();
  if (only && !plan.header && whole && distinct && labels.numbers == 0 &&
      labels.values() == grid.bodyRows() &&
      (joined || (!flags && !context.oneOfSeveral && grid.bodyRows() > 0))) {
    context.report.note(
        {"Each row was read as a region and its count. If the numbers are elements, use --shape pairs."});
    return plan;
  }
  const bool named = countWord && !isOneOf(grid.head(plan.countColumn), " value values n ");
  if (only && labels.isUnique() && labels.texts > 0 && !namesRows(labels.meaning) &&
      (named || (countWord && labels.meaning == Meaning::Set)))
    return plan;
  return {};
}

void readCounts(const Context& context, const Plan& plan, Builder& builder) {
  context.refuseWideRows();
  Regions regions(context);
  std::vector<std::string_view> names;
  std::vector<Entry> sets;
  for (std::size_t at = context.firstRow(plan); at < context.grid.bottom; ++at) {
    const Row row = context.grid.table[at];
    names.clear();
    sets.clear();
    splitCell(row[plan.setColumns[0]], plan.separator, names);
    for (const std::string_view name : names) sets.push_back(builder.named(Side::Set, name));
    regions.add(sets, row, plan.countColumn);
  }
  regions.finish(builder);
  OtherColumns(context, plan).note("");
}

}  // namespace linsets::read
