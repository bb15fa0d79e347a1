#include "read/shapes/shapes.hpp"

#include <algorithm>

#include "read/limits.hpp"
#include "read/shapes/counts.hpp"
#include "read/shapes/lines.hpp"
#include "read/shapes/lists.hpp"
#include "read/shapes/matrix.hpp"
#include "read/shapes/pairs.hpp"

namespace linsets::read {
namespace {

Plan required(const std::optional<Plan>& plan, const Context& context, const char* need) {
  if (plan) return *plan;
  context.report.refuseAt(context.report.place(context.grid.table[context.grid.top].line),
                          {"This shape needs ", need, ". Choose another --shape or --delimiter."});
}

/// The kind of values in the columns that the user chose tells the shape.
Plan planChosenColumns(const Context& context) {
  const Grid& grid = context.grid;
  const std::vector<std::size_t> chosen = context.chosenSetColumns();
  const bool flags = std::all_of(chosen.begin(), chosen.end(), [&](std::size_t column) {
    const Profile& profile = grid.columns[column];
    return profile.flags() * 2 >= profile.values() ||
           (profile.isNumeric() && profile.no > 0 && profile.meaning != Meaning::Set);
  });
  const bool amongFlags = chosen.size() > 1 && (looksLikeMatrix(grid) || looksLikeAmounts(grid));
  if (flags || amongFlags) return planMatrix(context);
  if (chosen.size() > 1 || grid.used.size() == 1) return planColumns(context);
  if (context.options.elementColumn.empty()) {
    if (const auto plan = planCounts(context, false)) return *plan;
  }
  if (const auto plan = planCells(context, Evidence::Values)) return *plan;
  return required(planPairs(context, Evidence::None), context, "two columns");
}

/// Pairs or lists in cells under a header that says so, unless the table is a matrix with such an attribute.
std::optional<Plan> planByHeader(const Context& context) {
  const Grid& grid = context.grid;
  const std::size_t flagColumns = grid.used.size() > 2 ? countFlagColumns(grid) : 0;
  if (flagColumns > 1) return {};
  if (auto plan = planCells(context, Evidence::Header)) return plan;
  Report unheard = context.report;
  const auto trial = planPairs({grid, context.options, unheard}, Evidence::Header);
  if (!trial) return {};
  const bool rowPerElement = grid.columns[trial->elementColumn].isUnique() &&
                             trial->memberColumn == kNoColumn && trial->groupColumn == kNoColumn;
  const Profile& sets = grid.columns[trial->setColumns[0]];
  const bool called = grid.head(trial->setColumns[0]).size() == 3 || sets.isUnique();
  if (rowPerElement && flagColumns == 1 &&
      !(called && grid.columns[trial->elementColumn].meaning == Meaning::Element))
    return {};
  if (auto plan = planCells(context, Evidence::Values)) return plan;
  return planPairs(context, Evidence::Header);
}

/// The tests run from the strongest evidence to the weakest.
Plan detect(const Context& context) {
  const Grid& grid = context.grid;
  if (!context.options.setColumns.empty()) return planChosenColumns(context);
  if (grid.used.size() == 1 || (grid.dataColumns().size() == 1 && !looksLikeMatrix(grid)))
    return planList(context);
  if (grid.bodyRows() == 0) {
    if (hasDescriptions(grid)) return planLines(context, Shape::Auto);
    if (context.oneOfSeveral) return planList(context);
    if (const auto plan = planCounts(context, false); plan && !plan->header) return *plan;
    context.report.refuseAt(
        context.report.place(grid.table[grid.top].line),
        {"There is only one row, and no data below it. If the row lists elements use --shape list, "
         "and if it is a set's name and its elements, --shape lines."});
  }
  const bool uneven = isUneven(grid);
  if (!uneven) {
    if (const auto plan = planCounts(context, false)) return *plan;
    if (const auto plan = planByHeader(context)) return *plan;
  }
  if (looksLikeMatrix(grid)) return planMatrix(context);
  if (uneven || (grid.columns[grid.used.front()].meaning == Meaning::Unknown && hasDescriptions(grid)))
    return planLines(context, Shape::Auto);
  if (looksLikeAmounts(grid)) return planMatrix(context);
  if (const auto plan = planCells(context, Evidence::Values)) return *plan;
  if (looksLikeLines(grid)) return planLines(context, Shape::Auto);
  if (looksLikeMeasurements(grid) || (context.oneOfSeveral && !context.options.elementColumn.empty()))
    return planList(context);
  if (const auto plan = planPairs(context, Evidence::Values)) return *plan;

  const bool full = std::all_of(grid.used.begin(), grid.used.end(), [&](std::size_t column) {
    return grid.columns[column].values() == grid.bodyRows();
  });
  if (full || grid.table[grid.bottom - 1].written < grid.table[grid.top].written) {
    context.report.note({"Each column was read as a set under its name. If each row is ",
                         grid.used.size() == 2 ? "a pair, use --shape pairs." : "a set, use --shape lines."});
  }
  return planColumns(context);
}

}  // namespace

Plan planTable(const Context& context, Shape shape) {
  if (shape == Shape::Lines || shape == Shape::Gmt) return planLines(context, shape);
  if (context.grid.width > kMostColumns) {
    if (shape == Shape::Auto) return planLines(context, shape);
    if (shape != Shape::List) {
      context.report.refuse(
          {"The table has more than ", kMostColumns, " columns. Write it as pairs of set and element."});
    }
  }
  switch (shape) {
    case Shape::Matrix:
      return planMatrix(context);
    case Shape::Columns:
      return planColumns(context);
    case Shape::Pairs:
      return required(planPairs(context, Evidence::None), context, "two columns");
    case Shape::Cells:
      return required(planCells(context, Evidence::None), context, "a column of names and a column of lists");
    case Shape::List:
      return planList(context);
    case Shape::Counts:
      if (countFlagColumns(context.grid) > 1) {
        if (Plan plan = planMatrix(context); plan.shape == Shape::Counts) return plan;
      }
      return required(planCounts(context, true), context,
                      "a column of regions, such as A&B, and a column of counts");
    default:
      return detect(context);
  }
}

void readTable(const Context& context, const Plan& plan, Builder& builder) {
  switch (plan.shape) {
    case Shape::Matrix:
      return readMatrix(context, plan, builder);
    case Shape::Columns:
      return readColumns(context, plan, builder);
    case Shape::Pairs:
    case Shape::Cells:
      return readPairs(context, plan, builder);
    case Shape::List:
      return readList(context, plan, builder);
    case Shape::Counts:
      return plan.separator.empty() ? readMatrix(context, plan, builder) : readCounts(context, plan, builder);
    default:
      return readLines(context, plan, builder);
  }
}

}  // namespace linsets::read
