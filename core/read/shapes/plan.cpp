#include "read/shapes/plan.hpp"

#include <algorithm>

namespace linsets::read {

std::vector<std::size_t> Context::chosenSetColumns() const {
  std::vector<bool> chosen(grid.columns.size());
  for (const std::string& name : options.setColumns) chosen[findColumn(grid, name, report)] = true;
  std::vector<std::size_t> columns;
  for (const std::size_t column : grid.used) {
    if (chosen[column]) columns.push_back(column);
  }
  return columns;
}

std::size_t Context::chosenElementColumn() const {
  return options.elementColumn.empty() ? kNoColumn : findColumn(grid, options.elementColumn, report);
}

void Context::refuseWideRows() const {
  const std::size_t width = grid.table[grid.top].written + grid.shortHeader;
  for (std::size_t at = grid.top + 1; at < grid.bottom && grid.wideRows > 0; ++at) {
    const Row row = grid.table[at];
    if (row.size <= width) continue;
    report.refuseAt(
        report.place(row.line),
        {"This row has ", row.size, " cells, but the first has ", width,
         ". Put a name that holds the delimiter in quotes, or for one set per line use --shape lines."});
  }
}

OtherColumns::OtherColumns(const Context& context, const Plan& plan) : report_(context.report) {
  for (const std::size_t column : context.grid.dataColumns()) {
    if (column == plan.elementColumn || column == plan.countColumn || column == plan.memberColumn ||
        std::binary_search(plan.setColumns.begin(), plan.setColumns.end(), column)) {
      continue;
    }
    const std::string name = context.grid.nameOf(column, plan.header);
    names_.add(names_.find(name) == NameIndex::kAbsent ? name : joined({name, " (column ", column + 1, ")"}));
    columns_.push_back(column);
  }
}

void OtherColumns::describe(const Row& row, Entry entry, Builder& builder) {
  for (std::size_t i = 0; i < columns_.size() && columns_[i] < row.size; ++i) {
    kept_ = builder.describe(entry, names_[i], row[columns_[i]]);
  }
}

void OtherColumns::note(std::string_view advice) const {
  Examples names;
  for (std::uint32_t i = 0; i < names_.size(); ++i) names.addQuoted(names_[i]);
  if (names)
    report_.note({kept_ ? "Columns read as attributes, not as sets: " : "Columns not used: ", names.text(),
                  ".", advice});
}

}  // namespace linsets::read
