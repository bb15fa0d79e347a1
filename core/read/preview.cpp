#include "read/preview.hpp"

#include <algorithm>

#include "model/error.hpp"
#include "read/limits.hpp"
#include "read/opened.hpp"
#include "read/shapes/shapes.hpp"
#include "read/text/names.hpp"

namespace linsets::read {
namespace {

constexpr std::size_t kMostNamedColumns = 2000;
constexpr std::size_t kShownRows = 20;
constexpr std::size_t kShownColumns = 50;
constexpr std::size_t kShownBytes = 200;

Role roleOf(const Grid& grid, const Plan& plan, std::size_t column) {
  if (std::binary_search(plan.setColumns.begin(), plan.setColumns.end(), column)) return Role::Set;
  if (column == plan.elementColumn) return Role::Element;
  if (column == plan.countColumn) return Role::Count;
  if (!std::binary_search(grid.used.begin(), grid.used.end(), column) || column == grid.index)
    return Role::None;
  switch (plan.shape) {
    case Shape::Gmt:
      return column == grid.used.front() + 1 ? Role::None : Role::Element;
    case Shape::Lines:
      return plan.setColumns.empty() ? Role::Set : Role::Element;
    case Shape::List:
      return plan.elementColumn == kNoColumn ? Role::Element : Role::Attribute;
    case Shape::Matrix:
    case Shape::Pairs:
    case Shape::Cells:
      return plan.setColumns.empty() ? Role::None : Role::Attribute;
    default:
      return Role::None;
  }
}

Plan planOrBare(const Context& context, Shape shape) {
  try {
    return planTable(context, shape);
  } catch (const Error&) {
    return {shape == Shape::Auto ? Shape::Columns : shape, context.header(false)};
  }
}

Preview previewOf(const Source& source, const Context& context, Shape shape) {
  const Grid& grid = context.grid;
  const Plan plan = planOrBare(context, shape);
  const std::size_t top = context.firstRow(plan);
  Preview preview{&source, plan.shape, plan.header, {}, {}, grid.bottom - top, grid.width};
  NameIndex names;
  for (std::size_t column = 0; column < std::min(grid.width, kMostNamedColumns); ++column) {
    const std::string name = grid.nameOf(column, plan.header);
    preview.columns.push_back({grid.nameOf(column, plan.header && names.find(name) == NameIndex::kAbsent),
                               roleOf(grid, plan, column)});
    names.add(name);
  }
  for (std::size_t at = top; at < std::min(grid.bottom, top + kShownRows); ++at) {
    auto& cells = preview.rows.emplace_back();
    for (std::size_t column = 0; column < std::min(grid.width, kShownColumns); ++column) {
      cells.emplace_back(shortened(grid.table[at][column], kShownBytes));
    }
  }
  return preview;
}

}  // namespace

std::vector<Preview> previewTables(const std::vector<Source>& sources, const Options& options) {
  std::vector<Preview> previews;
  for (const Source& source : sources) {
    if (source.bytes.size() > kMostBytes) continue;
    try {
      Report unheard;
      const Opened opened(source, options, sources.size() > 1, unheard);
      if (opened.context) previews.push_back(previewOf(source, *opened.context, opened.content.shape));
    } catch (const Error&) {
      // Reading the same source reports the fault.
    }
  }
  return previews;
}

}  // namespace linsets::read
