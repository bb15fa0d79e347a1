#include "read/shapes/matrix.hpp"

#include "read/shapes/regions.hpp"
#include "read/text/values.hpp"

namespace linsets::read {
namespace {

/// Decides which cells are memberships, and keeps the doubtful ones for notes.
class CellJudge {
 public:
  explicit CellJudge(const Context& context) : context_(context) {}

  bool isMember(const Row& row, std::size_t column) {
    const Value value = valueOf(row[column]);
    if (isFlag(value)) return value == Value::Yes;
    if (value == Value::Text && context_.grid.columns[column].ticksByHeader) return true;
    if (value == Value::Blank && context_.grid.columns[column].no == 0) return false;
    Examples& kind = value == Value::Text ? unknown_ : value == Value::Number ? amounts_ : missing_;
    kind.add(kind.wanted() ? joined({quote(row[column]), " (", context_.report.place(row.line, column), ")"})
                           : "");
    return value == Value::Number && numberOf(row[column]) != 0.0;
  }

  void note() const {
    Report& report = context_.report;
    if (unknown_) {
      report.note({"Neither yes nor no, and read as not a member: ", unknown_.text(),
                   ". Correct the file if that is a typo."});
    }
    if (missing_) report.note({"A missing value was read as not a member: ", missing_.text(), "."});
    if (amounts_) report.note({"A number other than 0 was read as a member: ", amounts_.text(), "."});
  }

 private:
  const Context& context_;
  Examples unknown_, missing_, amounts_;
};

/// A column that is mostly flags may be a set with a typo, so the note names the cell that ruled it out.
void noteNearSets(const Context& context, const Plan& plan, const std::vector<std::size_t>& attributes) {
  Examples near;
  for (const std::size_t column : attributes) {
    const Profile& profile = context.grid.columns[column];
    if (profile.firstOdd == 0 || profile.flags() * 2 < profile.values() || !plan.header) continue;
    const Row row = context.grid.table[profile.firstOdd];
    near.add(joined({context.quoteColumn(column, plan), " has ", quote(row[column]), " (",
                     context.report.place(row.line, column), ")"}));
  }
  if (near) context.report.note({"Mostly yes or no, but not read as a set: ", near.text(), "."});
}

}  // namespace

void readMatrix(const Context& context, const Plan& plan, Builder& builder) {
  const Grid& grid = context.grid;
  Report& report = context.report;
  if (plan.setColumns.empty()) {
    report.refuse(
        {"No column holds only 0 and 1, yes and no, or ticks. Name the sets with --set-column, or choose "
         "another --shape."});
  }
  context.refuseWideRows();
  std::vector<Entry> sets;
  sets.reserve(plan.setColumns.size());
  for (const std::size_t column : plan.setColumns)
    sets.push_back(builder.defined(Side::Set, grid.nameOf(column, plan.header)));

  CellJudge judge(context);
  OtherColumns others(context, plan);
  Regions regions(context);
  Examples unnamed, shortRows;
  std::vector<Entry> memberOf;
  for (std::size_t at = context.firstRow(plan); at < grid.bottom; ++at) {
    const Row row = grid.table[at];
    memberOf.clear();
    std::size_t set = 0;
    for (; set < sets.size() && plan.setColumns[set] < row.written; ++set) {
      if (judge.isMember(row, plan.setColumns[set])) memberOf.push_back(sets[set]);
    }
    if (set < sets.size() && grid.columns[plan.setColumns[set]].no > 0) shortRows.add(report.place(row.line));
    if (plan.countColumn != kNoColumn) {
      regions.add(memberOf, row, plan.countColumn);
      continue;
    }
    const std::string_view name = row[plan.elementColumn];
    if (name.empty() && plan.elementColumn != kNoColumn) unnamed.add(report.place(row.line));
    const Entry element =
        name.empty()
            ? builder.defined(Side::Element, "Row " + std::to_string(at - context.firstRow(plan) + 1))
            : builder.defined(Side::Element, name);
    for (const Entry holder : memberOf) builder.link(holder, element);
    others.describe(row, element, builder);
  }

  judge.note();
  if (shortRows)
    report.note({"A row that ends early is in none of the remaining sets: ", shortRows.text(), "."});
  if (unnamed) report.note({"A row without a name was named by its number: ", unnamed.text(), "."});
  if (plan.countColumn != kNoColumn) {
    report.note({context.quoteColumn(plan.countColumn, plan),
                 " was read as the count of each row. For one element per row, use --shape matrix."});
    regions.finish(builder);
  } else if (plan.elementColumn == kNoColumn) {
    report.note(
        {"No column names the elements, so the rows are numbered. To choose one, use --element-column."});
  } else if (grid.columns[plan.elementColumn].meaning == Meaning::Set && !context.options.transpose) {
    report.note({"Each column was read as a set. If each row is one, use --transpose."});
  }
  others.note(" To choose the sets, use --set-column.");
  if (context.options.setColumns.empty()) noteNearSets(context, plan, others.columns());
}

}  // namespace linsets::read
