#include "read/shapes/cell_lists.hpp"
#include "read/shapes/matrix.hpp"
#include "read/shapes/pair_columns.hpp"
#include "read/shapes/pairs.hpp"
#include "read/text/name_lists.hpp"
#include "read/text/names.hpp"

namespace linsets::read {
namespace {

/// Whether the lists name sets, as genres do, rather than elements, as authors do.
bool namesSets(const Grid& grid, std::size_t list, std::size_t label, std::string_view separator) {
  const Meaning meaning = grid.columns[list].meaning;
  const Meaning labels = grid.columns[label].meaning;
  // Beside "pathway", "tags" names sets and "leading edge" does not.
  if (labels == Meaning::Set) return meaning == Meaning::Set && isPlural(grid.head(list));
  if (meaning != Meaning::Unknown) return meaning == Meaning::Set;
  if (labels == Meaning::Element) return true;
  // A first cell with several names is data, and its words say nothing.
  const bool headed = labels == Meaning::Name;
  if ((headed || !contains(grid.head(list), separator)) && asksForSets(grid.head(list))) return true;
  if (!headed) return false;
  // Many rows that draw on a few names are items and their categories.
  std::vector<std::string_view> names;
  for (std::size_t row = grid.top + 1; row < grid.sampleEnd(); ++row)
    splitCell(grid.table[row][list], separator, names);
  keepDistinct(names);
  return grid.columns[label].distinct >= 10 * names.size();
}

}  // namespace

std::optional<Plan> planCells(const Context& context, Evidence evidence) {
  const Grid& grid = context.grid;
  const std::string& chosenSeparator = context.options.listSeparator;
  const std::size_t chosenSet = chosenSetColumn(context);
  const std::size_t chosenElement = context.chosenElementColumn();
  const bool bothChosen = chosenSet != kNoColumn && chosenElement != kNoColumn;
  std::size_t listColumns = 0;
  const std::size_t list = bestColumn(grid, kNoColumn, [&](std::size_t column, const Profile& profile) {
    const bool chosen = column == chosenSet || column == chosenElement;
    if (bothChosen && !chosen) return 0.0;
    Listing listing = listingOf(grid, column);
    for (std::size_t row = grid.top; row < grid.sampleEnd() && !chosenSeparator.empty(); ++row) {
      if (contains(grid.table[row][column], chosenSeparator)) listing = {chosenSeparator, 2, true};
    }
    const bool known =
        profile.meaning == Meaning::Set || profile.meaning == Meaning::Element ||
        (profile.meaning == Meaning::Unknown && listing.sure && grid.head(column).ends_with('?'));
    listColumns += !listing.separator.empty();
    if (evidence != Evidence::None && (!listing.sure || (evidence == Evidence::Header && !known))) return 0.0;
    if (chosenSet != kNoColumn && !chosen && profile.meaning == Meaning::Set) return 0.0;
    const bool prose = profile.meaning == Meaning::Description || profile.meaning == Meaning::Name;
    if (prose && !chosen && evidence != Evidence::None && !isPlural(grid.head(column))) return 0.0;
    return 0.01 * (column != grid.used.front()) + listing.share + listing.sure * (1 + 8 * chosen) + known +
           isPlural(grid.head(column)) + 0.5 * (profile.meaning == Meaning::Set);
  });
  if (list == kNoColumn) return {};

  std::size_t label = list == chosenSet                                 ? chosenElement
                      : list == chosenElement || chosenSet != kNoColumn ? chosenSet
                                                                        : chosenElement;
  if (label == kNoColumn) label = labelColumn(grid, candidates(grid, list));
  if (label == kNoColumn)
    label = bestColumn(grid, list, [](std::size_t, const Profile& other) { return 1.0 + other.distinct; });
  if (label == kNoColumn) label = grid.index;
  if (label == kNoColumn) return {};
  const Listing listing = listingOf(grid, list);
  const Meaning meaning = grid.columns[list].meaning;
  if (evidence != Evidence::None && chosenSeparator.empty() && !isPlural(grid.head(list))) {
    // Without a header that promises lists, the marks may be part of the names in pairs or columns.
    const bool unnamed = meaning == Meaning::Unknown && grid.columns[label].meaning == Meaning::Unknown;
    if (!grid.columns[label].isUnique() && (listing.separator == "," || listing.share < 0.5)) return {};
    if (unnamed && chosenSet == kNoColumn &&
        (listing.share < 0.25 || (listColumns > 1 && listingOf(grid, label).separator == listing.separator) ||
         grid.columns[label].values() < grid.bodyRows() || shareValues(grid, list, label))) {
      return {};
    }
  }

  const bool chosen = chosenSet != kNoColumn || chosenElement != kNoColumn;
  const std::string_view separator = !chosenSeparator.empty()    ? std::string_view(chosenSeparator)
                                     : listing.separator.empty() ? ","
                                                                 : listing.separator;
  const bool listsSets =
      chosen ? list == chosenSet || label == chosenElement : namesSets(grid, list, label, separator);
  Plan plan{Shape::Cells, true, {listsSets ? list : label}, listsSets ? label : list};
  plan.listColumn = list;
  plan.separator = separator;
  plan.header = hasPairHeader(context, plan);
  if (!chosen && meaning != Meaning::Set && grid.columns[label].meaning != Meaning::Set)
    noteDirection(context, plan);
  if (chosenSeparator.empty() && (plan.separator == "," || !isPlural(grid.head(list)))) {
    context.report.note({context.quoteColumn(list, plan), " was split at each ", quote(plan.separator),
                         ". To keep its cells whole use --shape pairs, or choose a --list-separator."});
  }
  return plan;
}

}  // namespace linsets::read
