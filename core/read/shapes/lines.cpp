#include "read/shapes/lines.hpp"

#include <algorithm>

#include "read/shapes/pair_columns.hpp"
#include "read/text/names.hpp"
#include "read/text/values.hpp"

namespace linsets::read {
namespace {

constexpr std::size_t kSampleCells = 200'000;

/// Under "paper, author 1, author 2", the word "author". Empty under any other header.
std::string_view numberedWord(const Grid& grid) {
  if (grid.used.size() < 3 || grid.columns[grid.used[0]].meaning == Meaning::Unknown) return {};
  const std::string_view word = stemOfNumbered(grid.head(grid.used[1]));
  const bool alike = std::all_of(grid.used.begin() + 1, grid.used.end(), [&](std::size_t column) {
    return stemOfNumbered(grid.head(column)) == word;
  });
  // Otherwise these are numbered elements, or numbered lists beside a list of everything.
  const bool header = alike && !word.empty() && !firstRowRecurs(grid) && !isPlural(grid.head(grid.used[0])) &&
                      !shareValues(grid, grid.used[0], grid.used[1]);
  return header ? word : std::string_view();
}

/// "set, elements", "name, description, genes" or "paper, author 1, author 2".
bool hasKnownHeader(const Grid& grid) {
  if (!numberedWord(grid).empty()) return true;
  const Row first = grid.table[grid.top];
  if (first.filled() < 2 || first.filled() > 3 || grid.bodyRows() == 0) return false;
  return std::all_of(grid.used.begin(), grid.used.end(), [&](std::size_t column) {
    return grid.head(column).empty() || grid.columns[column].meaning != Meaning::Unknown;
  });
}

/// "title, genres" or "name, club 1, club 2".
bool namesSetsAfterElement(const Grid& grid) {
  if (grid.used.size() < 2) return false;
  const std::string_view word = numberedWord(grid);
  if (word.empty()) return grid.columns[grid.used[1]].meaning == Meaning::Set;
  return grid.columns[grid.used[0]].meaning != Meaning::Set && meaningOf(word) != Meaning::Element;
}

bool namesEachRow(const Grid& grid) {
  const Profile& first = grid.columns[grid.used.front()];
  return !grid.head(grid.used.front()).empty() && first.filled() == grid.bodyRows() &&
         first.distinct * 3 >= first.sampled * 2;
}

/// How the lines were read, and how to get the other readings.
const char* readingNote(Shape shape, bool setsFollow) {
  if (shape == Shape::Gmt) {
    return "Each line was read as a set, a description and elements. If the second cell is an element, use "
           "--shape lines.";
  }
  if (setsFollow) {
    return "Each line was read as an element and its sets. To swap them use --transpose, and if each column "
           "is a set, --shape columns.";
  }
  return "Each line was read as a set and its elements. If the second cell is a description use --shape gmt, "
         "and if each column is a set, --shape columns.";
}

}  // namespace

bool isUneven(const Grid& grid) {
  if (grid.wideRows == 0 || !namesEachRow(grid)) return false;
  if (hasKnownHeader(grid))
    return isPlural(grid.head(grid.table[grid.top].size - 1)) || grid.wideRows * 2 > grid.bodyRows();
  // One overlong row among many even ones is a slip in a table, unless the cells are all names of one kind.
  std::size_t even = 0;
  for (std::size_t row = grid.top + 1; row < grid.bottom; ++row)
    even += grid.table[row].written == grid.table[grid.top].written;
  const bool padded = even == grid.bodyRows();
  const bool alike = std::none_of(grid.used.begin(), grid.used.end(), [&](std::size_t column) {
    return grid.columns[column].isNumeric() || grid.columns[column].no > grid.columns[column].letters;
  });
  return !padded && (grid.bodyRows() < 5 || even * 5 < grid.bodyRows() * 4 ||
                     (alike && grid.table[grid.top].size > 3 && firstRowRecurs(grid)));
}

bool hasDescriptions(const Grid& grid) {
  if (grid.used.size() < 2 || grid.width < grid.used.front() + 3 || !namesEachRow(grid)) return false;
  const std::size_t name = grid.used.front();
  const std::size_t top = grid.top + hasKnownHeader(grid);
  if (top > grid.top) return grid.columns[name + 1].meaning == Meaning::Description;
  std::size_t described = 0;
  for (std::size_t at = top; at < grid.sampleEnd(); ++at) {
    const Row row = grid.table[at];
    const std::string_view cell = row[name + 1];
    const bool prose =
        contains(cell, " ") && !contains(row[name + 2], " ") && !contains(row[row.size - 1], " ");
    const bool echo = cell.size() > 3 && row[name].size() < 1000 && contains(row[name], cell);
    const bool likely = cell.empty() || isMissing(cell) || contains(cell, "://") ||
                        lowered(cell.substr(0, 4)) == "desc" || echo || prose;
    if (at == top && !likely) return false;
    described += likely;
  }
  return described * 5 >= (grid.sampleEnd() - top) * 4;
}

bool looksLikeLines(const Grid& grid) {
  if (grid.used.size() < 3 || !namesEachRow(grid)) return false;
  const std::size_t name = grid.used.front();
  // Beside row numbers, "List 1" and "List 2" are more likely the names of lists.
  if (!numberedWord(grid).empty() && grid.columns[name].texts > 0 && !grid.columns[grid.used[1]].isNumeric())
    return true;
  const Row first = grid.table[grid.top];
  NameIndex inner;
  bool holes = false, widens = false;
  std::size_t cells = 0;
  for (std::size_t at = grid.top + 1; at < grid.sampleEnd() && cells < kSampleCells; ++at) {
    const Row row = grid.table[at];
    holes = holes || row.filled() + name < row.size;
    widens = widens || row.size > grid.table[at - 1].size;
    for (std::size_t column = name + 1; column < row.size && ++cells < kSampleCells; ++column) {
      if (!row[column].empty() && inner.find(row[column]) == NameIndex::kAbsent) inner.add(row[column]);
    }
  }
  if (holes) return false;
  // Elements recur in the body of the table, and names of sets do not.
  std::size_t inFirstRow = 0, inFirstColumn = 0, numbers = 0;
  for (std::size_t column = name + 1; column < first.size; ++column) {
    inFirstRow += inner.find(first[column]) != NameIndex::kAbsent;
    numbers += numberOf(first[column]).has_value();
  }
  for (std::size_t at = grid.top + 1; at < grid.sampleEnd(); ++at)
    inFirstColumn += inner.find(grid.table[at][name]) != NameIndex::kAbsent;
  if (inFirstRow != inFirstColumn) return inFirstRow > inFirstColumn;
  const bool numbered = numbers + name + 1 == first.size && grid.columns[name].texts > 0 &&
                        grid.columns[grid.used[1]].isNumeric();
  return inFirstColumn == 0 && (widens || numbered);
}

Plan planLines(const Context& context, Shape shape) {
  const Grid& grid = context.grid;
  const std::size_t name = grid.used.front();
  Plan plan{shape, context.header(hasKnownHeader(grid)), {name}};
  if (shape == Shape::Auto) plan.shape = hasDescriptions(grid) ? Shape::Gmt : Shape::Lines;
  const bool setsFollow = plan.header && plan.shape == Shape::Lines && namesSetsAfterElement(grid);
  if (shape == Shape::Auto) context.report.note({readingNote(plan.shape, setsFollow)});
  if (plan.header && context.options.header == Header::Auto) {
    context.report.note({"The first line was read as a header. If it is a set, use --header no."});
  }
  if (setsFollow) {
    plan.setColumns.clear();
    plan.elementColumn = name;
  }
  return plan;
}

void readLines(const Context& context, const Plan& plan, Builder& builder) {
  const Grid& grid = context.grid;
  Report& report = context.report;
  const std::size_t name = grid.used.front();
  const bool described = plan.shape == Shape::Gmt;
  if (described && grid.width < name + 2) {
    report.refuseAt(report.place(grid.table[grid.top].line),
                    {"A GMT line holds a name, a description and elements, with tabs between them, but no "
                     "line has a tab. "
                     "Add the tabs, or choose a --delimiter or another --shape."});
  }
  const bool setFirst = plan.elementColumn == kNoColumn;
  Examples bare;
  for (std::size_t at = context.firstRow(plan); at < grid.bottom; ++at) {
    const Row row = grid.table[at];
    if (row[name].empty())
      report.refuseAt(report.place(row.line), {"The line has no name in its first cell. Add one."});
    const Entry owner = builder.defined(setFirst ? Side::Set : Side::Element, row[name]);
    if (described && row.size <= name + 2) bare.addQuoted(row[name]);
    for (std::size_t column = name + 1 + described; column < row.size; ++column) {
      if (!row[column].empty())
        builder.link(owner, builder.named(setFirst ? Side::Element : Side::Set, row[column]));
    }
  }
  if (bare) {
    report.note({"Empty, since nothing follows the description: ", bare.text(),
                 ". If the lines have no description, use --shape lines."});
  }
}

}  // namespace linsets::read
