#include "scene/prose.hpp"

#include <algorithm>

namespace linsets::scene {
namespace {

constexpr std::size_t kMostListed = 8;

/// "Shown: the 26 largest of 279 intersections, with 2,920 of 3,883 films."
std::string chosenColumns(const Subject& subject) {
  const Hidden& hidden = subject.layout.incidence.hidden;
  const ColumnChoice& choice = hidden.choice;
  const std::string shown = grouped(subject.columns().size());
  std::vector<std::string> rules;
  if (choice.minDegree > 0 && choice.minDegree == choice.maxDegree) {
    rules.push_back(counted(choice.minDegree, "set"));
  } else if (choice.minDegree > 0 && choice.maxDegree > 0) {
    rules.push_back(grouped(choice.minDegree) + " to " + counted(choice.maxDegree, "set"));
  } else if (choice.minDegree > 0) {
    rules.push_back("at least " + counted(choice.minDegree, "set"));
  } else if (choice.maxDegree > 0) {
    rules.push_back("at most " + counted(choice.maxDegree, "set"));
  }
  if (choice.minSize > 0) rules.push_back("at least " + grouped(choice.minSize) + " " + subject.noun());
  const std::string all = " of " + counted(choice.among, "intersection");
  const std::string which = rules.empty() ? (shown == "1" ? "the" : "the " + shown) + " largest" + all
                                          : shown + all + (choice.largest ? " (the largest" : " (those") +
                                                " of " + listed(rules, 2) + ")";
  return "Shown: " + which + ", with " + grouped(subject.elements) + " of " +
         grouped(subject.elements + hidden.elements) + " " + subject.noun() + ". ";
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
  const bool chosen = hidden.choice.among > 0;
  if (hidden.elements > 0 && !chosen) {
    const std::string why = !setsAreWhole     ? "in " + counted(hidden.columns, "column")
                            : hidden.sets > 0 ? "in no set shown"
                                              : "in no set";
    const std::uint64_t all = hidden.elements + subject.elements;
    const std::string ofAll = all == 1 ? "1 element" : grouped(all) + " " + subject.noun();
    parts.push_back(grouped(hidden.elements) + " of " + ofAll + " (" + why + ")");
  }
  std::string text;
  if (subject.columns().empty()) text += "There is nothing to draw. ";
  if (chosen) text += chosenColumns(subject);
  if (!parts.empty()) text += "Hidden: " + listed(parts, 2) + ". ";
  if (!emptied.empty())
    text += (chosen ? "In none of those shown: " : "Only in hidden columns: ") +
            listed(emptied, kMostListed) + ". ";
  const bool showsSetSizes = subject.layout.automatic || subject.options.setSizes;
  if (!setsAreWhole && showsSetSizes) text += "Set sizes include what is hidden. ";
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
            " count " + subject.noun();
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
            counted(columns.largestRaised, "element") + " are drawn wider than to scale. ";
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
