#include "scene/prose.hpp"

#include <algorithm>
#include <cmath>

namespace linsets::scene {
namespace {

constexpr std::size_t kMostListed = 8;

/// To two decimals at most, in the figure's unit.
std::string lengthInWords(double pixels, bool physical) {
  const long hundredths = std::lround(100 * (physical ? pixels * 25.4 / 96 : pixels));
  std::string number =
      std::to_string(hundredths / 100) + "." + std::to_string(100 + hundredths % 100).substr(1);
  number.erase(number.find_last_not_of('0') + 1);
  if (number.back() == '.') number.pop_back();
  return number + (physical ? "\u00a0mm" : "\u00a0px");
}

}  // namespace

std::string listed(const std::vector<std::string>& items, std::size_t most) {
  const std::size_t named = std::min(most, items.size());
  std::string list;
  for (std::size_t i = 0; i < named; ++i)
    list += (i == 0 ? "" : i + 1 == items.size() ? " and " : ", ") + items[i];
  return named == items.size() ? list : list + " and " + grouped(items.size() - named) + " more";
}

std::string omissions(const Subject& subject) {
  const Incidence& incidence = subject.layout.incidence;
  const Hidden& hidden = incidence.hidden;
  std::vector<std::string> empty;
  std::vector<std::string> emptied;
  bool setsAreWhole = true;
  const auto columns = columnsOfSets(incidence);
  for (const SetId set : columns.ids()) {
    if (columns[set].empty()) (incidence.sets[set].size == 0 ? empty : emptied).push_back(subject.names[set]);
    std::uint64_t shown = 0;
    for (const ColumnId column : columns[set]) shown += incidence.columns[column].size;
    setsAreWhole = setsAreWhole && shown == incidence.sets[set].size;
  }

  std::vector<std::string> parts;
  if (hidden.sets > 0)
    parts.push_back(grouped(hidden.sets) + " of " + counted(hidden.sets + incidence.sets.size(), "set"));
  if (hidden.elements > 0) {
    const std::string why = !setsAreWhole     ? "in " + counted(hidden.columns, "column")
                            : hidden.sets > 0 ? "in no set shown"
                                              : "in no set";
    parts.push_back(grouped(hidden.elements) + " of " +
                    counted(hidden.elements + subject.elements, "element") + " (" + why + ")");
  }
  std::string text;
  if (subject.columns().empty()) text += "There is nothing to draw. ";
  if (!parts.empty()) text += "Hidden: " + listed(parts, 2) + ". ";
  if (!emptied.empty()) text += "Only in hidden columns: " + listed(emptied, kMostListed) + ". ";
  if (!empty.empty())
    text += (empty.size() == 1 ? "Empty set: " : "Empty sets: ") + listed(empty, kMostListed) + ". ";
  return text;
}

std::string readingNotes(const Subject& subject, const Plan& plan) {
  const Columns& columns = plan.columns;
  const bool sizes = plan.header.kind == ColumnLabels::Sizes;
  const Orientation orientation = plan.frame.orientation;
  std::string text;
  if (sizes) {
    text += std::string("Numbers ") +
            (orientation == Orientation::Horizontal ? "at the top"
             : plan.frame.circular()                ? "around the rim"
                                                    : "at the left") +
            " count elements";
    std::uint64_t largestBare = 0;
    for (std::size_t i = 0; i < subject.columns().size(); ++i) {
      const Column& column = subject.columns()[i];
      if (!plan.header.labels(column, columns.width(i))) largestBare = std::max(largestBare, column.size);
    }
    text += largestBare == 0   ? ". "
            : largestBare == 1 ? "; a column without a number has one. "
                               : ", where there is room. ";
  }
  if (columns.largestRaised > 0) {
    text += "Columns of " + std::string(columns.largestRaised > 1 ? "up to " : "") +
            counted(columns.largestRaised, "element") + " are enlarged to " +
            (columns.widened ? "at least " : "") + lengthInWords(columns.minimum, subject.options.physical) +
            ". ";
  }
  // Under names, each element has its own place, and no width needs to be read.
  if (plan.header.kind != ColumnLabels::Names && !subject.columns().empty()) {
    if (columns.widened) text += "Some columns are widened to fit labels. ";
    if (subject.options.columnWidths == ColumnWidths::Equal)
      text += "Columns are equally wide, whatever their size. ";
  }
  for (const RowPlan& row : plan.rows.plans) {
    for (const Spot& spot : row.spots) {
      if (spot.placement != Placement::Key) continue;
      return text + "R1 is the " + (plan.frame.circular() ? "outermost ring" : "first row") +
             "; its sets are listed in the order in which they begin. ";
    }
  }
  return text;
}

}  // namespace linsets::scene
