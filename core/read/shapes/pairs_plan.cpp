#include <algorithm>
#include <utility>

#include "read/shapes/pair_columns.hpp"
#include "read/shapes/pairs.hpp"
#include "read/text/names.hpp"

namespace linsets::read {
namespace {

bool headRecurs(const Grid& grid, std::size_t column) {
  for (std::size_t row = grid.top + 1; row < grid.sampleEnd(); ++row) {
    if (grid.table[row][column] == grid.head(column)) return true;
  }
  return false;
}

/// Whether the left column names each run of rows once, as merged cells and pivot tables do.
bool namesRuns(const Grid& grid, std::size_t left, std::size_t right) {
  const Profile& runs = grid.columns[left];
  const Profile& items = grid.columns[right];
  const std::size_t blanks = grid.bodyRows() - runs.filled();
  return runs.lastRow > runs.values() && blanks * 4 >= grid.bodyRows() && runs.distinct == runs.sampled &&
         items.filled() == grid.bodyRows() && !shareValues(grid, left, right);
}

/// Under "members", with a row per set, "p q" may be one name or two.
void noteSpacedNames(const Context& context, const Plan& plan, std::size_t column, std::size_t other) {
  const Grid& grid = context.grid;
  if (!plan.header || !isPlural(grid.head(column)) || !grid.columns[other].isUnique()) return;
  std::size_t spaced = 0;
  for (std::size_t row = grid.top + 1; row < grid.sampleEnd(); ++row)
    spaced += contains(grid.table[row][column], " ");
  if (spaced * 2 <= grid.columns[column].sampled) return;
  context.report.note({"Each cell of ", context.quoteColumn(column, plan),
                       " was read as one name. To split it at its spaces, use --list-separator ", quote(" "),
                       "."});
}

/// Pairs repeat their sets or their elements. Lists seldom repeat a name, and differ in length or share
/// names.
bool fitsPairs(const Grid& grid, std::size_t set, std::size_t element, bool labelled) {
  const Profile& a = grid.columns[set];
  const Profile& b = grid.columns[element];
  const bool twoWords = contains(grid.head(set), " ") || contains(grid.head(element), " ");
  if (labelled && !twoWords && !isPlural(grid.head(set))) return true;
  if (headRecurs(grid, set) || headRecurs(grid, element)) return true;
  if (a.distinct * 3 <= a.sampled * 2 || b.distinct * 3 <= b.sampled * 2) {
    if (a.sampled > 0 && b.sampled > 0) return true;
  }
  const bool ragged = a.values() != b.values() && a.lastRow == a.values() && b.lastRow == b.values();
  if (ragged || shareValues(grid, set, element)) return false;
  const bool twoKinds = grid.used.size() == 2 && a.meaning != b.meaning && a.meaning != Meaning::Unknown &&
                        b.meaning != Meaning::Unknown;
  return labelled || twoKinds || a.distinct < a.sampled || b.distinct < b.sampled;
}

}  // namespace

std::optional<Plan> planPairs(const Context& context, Evidence evidence) {
  const Grid& grid = context.grid;
  std::size_t set = chosenSetColumn(context);
  std::size_t element = context.chosenElementColumn();
  const bool chosen = set != kNoColumn || element != kNoColumn;
  if (set == kNoColumn) {
    set = bestColumn(grid, element, [&](std::size_t column, const Profile& profile) {
      return profile.meaning == Meaning::Set && (!profile.isFlags() || grid.used.size() == 2)
                 ? 1.0 + isOneOf(grid.head(column), " set sets ")
                 : 0;
    });
  }
  if (element == kNoColumn) {
    element = bestColumn(grid, set, [&](std::size_t, const Profile& profile) {
      return profile.meaning == Meaning::Element ? 2.0 : set != kNoColumn && profile.meaning == Meaning::Name;
    });
  }
  const bool labelled = set != kNoColumn && element != kNoColumn;
  if (evidence == Evidence::Header && !labelled) return {};
  const bool hinted = set != kNoColumn || element != kNoColumn;
  const auto nameLike = [](std::size_t, const Profile& profile) {
    if (profile.meaning == Meaning::Count || profile.meaning == Meaning::Description) return 0.5;
    return profile.isFlags() ? 1.0 : profile.meaning == Meaning::Name || profile.texts > 0 ? 3.0 : 2.0;
  };
  if (set == kNoColumn) set = bestColumn(grid, element, nameLike);
  if (element == kNoColumn) element = bestColumn(grid, set, nameLike);
  if (set == kNoColumn || element == kNoColumn) return {};

  const std::size_t left = std::min(set, element);
  const bool runs = namesRuns(grid, left, std::max(set, element));
  const bool onlyRuns = runs && grid.dataColumns().size() == 2;
  if (evidence != Evidence::None && !onlyRuns && !fitsPairs(grid, set, element, labelled)) return {};

  // The set comes first, unless each would then hold one element, or they would be far the more numerous.
  const Profile& first = grid.columns[set];
  const Profile& second = grid.columns[element];
  const bool singletons = first.distinct == first.sampled && !headRecurs(grid, set);
  if (!hinted && !runs &&
      ((singletons && second.distinct * 2 <= second.sampled) || first.distinct >= 10 * second.distinct))
    std::swap(set, element);
  Plan plan{Shape::Pairs, true, {set}, element};
  if (runs && context.options.shape != Shape::Pairs) plan.groupColumn = left;
  plan.header = hasPairHeader(context, plan);
  if (!chosen && grid.columns[set].meaning != Meaning::Set) noteDirection(context, plan);
  if (!labelled && !chosen && evidence != Evidence::None) {
    context.report.note({"Each row was read as a pair. If each column is a list, use --shape columns."});
  }
  noteSpacedNames(context, plan, element, set);
  noteSpacedNames(context, plan, set, element);
  for (const std::size_t column : candidates(grid, set)) {
    const bool flag = isOneOf(grid.head(column), " member is_member membership in present included value ");
    if (flag && column != element && grid.columns[column].isFlags() && context.options.shape != Shape::Pairs)
      plan.memberColumn = column;
  }
  return plan;
}

}  // namespace linsets::read
