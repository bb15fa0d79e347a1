#include "read/shapes/pair_columns.hpp"

#include <algorithm>

namespace linsets::read {

std::vector<std::size_t> candidates(const Grid& grid, std::size_t taken) {
  constexpr std::size_t kMostCandidates = 64;
  std::vector<std::size_t> columns = grid.dataColumns();
  columns.resize(std::min(columns.size(), kMostCandidates));
  std::erase(columns, taken);
  return columns;
}

std::size_t chosenSetColumn(const Context& context) {
  const std::vector<std::size_t> columns = context.chosenSetColumns();
  if (columns.size() > 1)
    context.report.misuse({"In this shape one column names the sets. Give --set-column once."});
  if (!columns.empty() && columns[0] == context.chosenElementColumn()) {
    context.report.misuse({"--set-column and --element-column name the same column. Choose two."});
  }
  return columns.empty() ? kNoColumn : columns[0];
}

void noteDirection(const Context& context, const Plan& plan) {
  const bool swapped = context.options.transpose;
  const std::size_t columns[] = {plan.setColumns[0], plan.elementColumn};
  context.report.note({"The sets were taken from ", context.quoteColumn(columns[swapped], plan),
                       " and the elements from ", context.quoteColumn(columns[!swapped], plan),
                       ". To swap them, ", swapped ? "leave out" : "use", " --transpose."});
}

bool shareValues(const Grid& grid, std::size_t one, std::size_t other) {
  std::vector<std::string_view> values;
  for (std::size_t row = grid.top + 1; row < grid.sampleEnd(); ++row) {
    for (const std::size_t column : {one, other}) {
      if (!grid.table[row][column].empty()) values.push_back(grid.table[row][column]);
    }
  }
  keepDistinct(values);
  return values.size() < grid.columns[one].distinct + grid.columns[other].distinct;
}

}  // namespace linsets::read
