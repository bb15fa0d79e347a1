#include "read/shapes/lists.hpp"

#include <algorithm>

#include "read/shapes/matrix.hpp"
#include "read/text/names.hpp"
#include "read/text/values.hpp"

namespace linsets::read {
namespace {

/// GMX, the transpose of GMT, has a row of descriptions under the names.
bool isDescriptionRow(const Row& row, const Plan& plan) {
  return std::all_of(plan.setColumns.begin(), plan.setColumns.end(), [&](std::size_t column) {
    return isMissing(row[column]) || contains(row[column], "://");
  });
}

}  // namespace

Plan planColumns(const Context& context) {
  Plan plan{Shape::Columns, context.header(true), context.chosenSetColumns()};
  if (plan.setColumns.empty()) plan.setColumns = context.grid.dataColumns();
  return plan;
}

void readColumns(const Context& context, const Plan& plan, Builder& builder) {
  const Grid& grid = context.grid;
  Report& report = context.report;
  if (plan.header) context.refuseWideRows();
  std::size_t top = context.firstRow(plan);
  if (plan.header && top + 1 < grid.bottom && isMissing(grid.table[top][plan.setColumns[0]]) &&
      isDescriptionRow(grid.table[top], plan)) {
    report.note({"Skipped as descriptions: ", report.place(grid.table[top++].line), "."});
  }
  std::vector<Entry> sets;
  Examples unnamed, padding;
  for (const std::size_t column : plan.setColumns) {
    sets.push_back(builder.defined(Side::Set, grid.nameOf(column, plan.header)));
    if (plan.header && grid.head(column).empty()) unnamed.addQuoted(grid.nameOf(column, true));
  }
  // Gathered by row, which is linear however ragged the table, and added by column, as a person reads it.
  std::vector<std::vector<std::uint32_t>> rowsOfSet(sets.size());
  for (std::size_t at = top; at < grid.bottom; ++at) {
    const Row row = grid.table[at];
    for (std::size_t set = 0; set < sets.size() && plan.setColumns[set] < row.size; ++set) {
      const std::size_t column = plan.setColumns[set];
      if (row[column].empty()) continue;
      // R and pandas pad a short list with NA. Above the list's end, NA may be Namibia.
      if (at > grid.top + grid.columns[column].lastRow &&
          isOneOf(row[column], " na nan null n/a #n/a <na> ")) {
        padding.add(padding.wanted() ? joined({quote(row[column]), " (", report.place(row.line, column), ")"})
                                     : "");
      } else {
        rowsOfSet[set].push_back(at);
      }
    }
  }
  for (std::size_t set = 0; set < sets.size(); ++set) {
    for (const std::uint32_t at : rowsOfSet[set])
      builder.link(sets[set], builder.named(Side::Element, grid.table[at][plan.setColumns[set]]));
  }
  if (unnamed) report.note({"A list without a header was named by its column: ", unnamed.text(), "."});
  if (padding)
    report.note(
        {"Read as padding below the end of a list: ", padding.text(), ". If it is a name, move it up."});
  OtherColumns(context, plan).note("");
}

bool looksLikeMeasurements(const Grid& grid) {
  const std::vector<std::size_t> columns = grid.dataColumns();
  const std::size_t label = labelColumn(grid, columns);
  if (label == kNoColumn || !grid.columns[label].isUnique() || grid.columns[label].values() < grid.bodyRows())
    return false;
  std::size_t numeric = 0;
  bool fractions = false;
  for (const std::size_t column : columns) {
    if (column == label || !grid.columns[column].isNumeric()) continue;
    ++numeric;
    for (std::size_t row = grid.top + 1; row < std::min(grid.bottom, grid.top + 20); ++row) {
      fractions = fractions || grid.table[row][column].find_first_of(".,") != std::string_view::npos;
    }
  }
  const bool labelled = namesRows(grid.columns[label].meaning) || grid.head(label).empty();
  return numeric > 0 &&
         (numeric + 1 == columns.size() ? labelled || (fractions && grid.columns[label].texts > 0)
                                        : labelled && fractions);
}

Plan planList(const Context& context) {
  const Grid& grid = context.grid;
  Plan plan{Shape::List, false, {}, context.chosenElementColumn()};
  const std::vector<std::size_t> columns = grid.dataColumns();
  // Names side by side, on one line or on several, all count.
  if (plan.elementColumn == kNoColumn && columns.size() > 1 &&
      (grid.bodyRows() == 0 ||
       !(looksLikeMeasurements(grid) || namesRows(grid.columns[columns[0]].meaning)))) {
    plan.header = context.header(false);
    return plan;
  }
  if (plan.elementColumn == kNoColumn) plan.elementColumn = labelColumn(grid, columns);
  if (plan.elementColumn == kNoColumn) plan.elementColumn = columns[0];
  const Profile& profile = grid.columns[plan.elementColumn];
  const std::string_view head = grid.head(plan.elementColumn);
  const bool aboveNumbers = std::any_of(columns.begin(), columns.end(), [&](std::size_t column) {
    return column != plan.elementColumn && grid.columns[column].isNumeric() &&
           valueOf(grid.head(column)) == Value::Text;
  });
  const bool known = namesRows(profile.meaning) && !hasDigit(head);
  const bool plain =
      aboveNumbers || grid.index != kNoColumn || (!head.empty() && head == context.options.elementColumn);
  plan.header = context.header(plain || known);
  if (context.options.header == Header::Auto && !plain) {
    if (known) {
      context.report.note({quote(head), " was read as a header. If it is an element, use --header no."});
    } else if (profile.meaning == Meaning::Set || (profile.isNumeric() && valueOf(head) == Value::Text)) {
      context.report.note({quote(head),
                           " was read as an element. If it is a header use --header yes, and if it names the "
                           "set, --shape columns."});
    }
  }
  return plan;
}

void readList(const Context& context, const Plan& plan, Builder& builder) {
  const Entry set = builder.defined(Side::Set, context.setName);
  OtherColumns others(context, plan);
  const bool everyCell = plan.elementColumn == kNoColumn;
  Examples unnamed;
  for (std::size_t at = context.firstRow(plan); at < context.grid.bottom; ++at) {
    const Row row = context.grid.table[at];
    if (!everyCell && row[plan.elementColumn].empty()) unnamed.add(context.report.place(row.line));
    for (std::size_t column = everyCell ? 0 : plan.elementColumn; column < row.size; ++column) {
      if (!row[column].empty()) {
        const Entry element = builder.named(Side::Element, row[column]);
        builder.link(set, element);
        if (!everyCell) others.describe(row, element, builder);
      }
      if (!everyCell) break;
    }
  }
  if (unnamed) context.report.note({"A row without a name adds no element: ", unnamed.text(), "."});
  if (!everyCell) others.note(" The table was read as one set; to change that, use --set-column or --shape.");
}

}  // namespace linsets::read
