#include "filter/filter.hpp"

#include <algorithm>
#include <map>
#include <string_view>

#include "model/error.hpp"
#include "model/matrix.hpp"
#include "model/option_name.hpp"

namespace linsets::filter {
namespace {

/// The sets to show, ascending.
std::vector<SetId> chooseSets(const Incidence& incidence, const FilterOptions& options) {
  const auto& sets = incidence.sets;
  std::map<std::string_view, SetId> named;
  for (const SetId set : sets.ids()) named[sets[set].name] = set;
  IdVector<SetId, char> wanted(sets.size(), options.only.empty());
  const auto mark = [&](const std::vector<std::string>& names, bool shown) {
    for (const std::string& name : names) {
      const auto found = named.find(name);
      if (found == named.end()) throw Error(ErrorKind::Usage, "There is no set named \"" + name + "\".");
      wanted[found->second] = shown;
    }
  };
  mark(options.only, true);
  mark(options.hide, false);

  std::vector<SetId> chosen;
  for (const SetId set : sets.ids()) {
    if (wanted[set]) chosen.push_back(set);
  }
  const bool unasked = options.top == 0 && !options.allSets && options.only.empty();
  const std::size_t top = unasked && sets.size() > kMostSetsUnasked ? kSetsInFirstPicture : options.top;
  if (top > 0 && top < chosen.size()) {
    std::sort(chosen.begin(), chosen.end(), [&](SetId a, SetId b) {
      return sets[a].size != sets[b].size ? sets[a].size > sets[b].size : a < b;
    });
    chosen.resize(top);
    std::sort(chosen.begin(), chosen.end());
  }
  return chosen;
}

std::vector<Column> mergeColumns(const Incidence& incidence, const std::vector<SetId>& chosen) {
  IdVector<SetId, int> renumbered(incidence.sets.size(), -1);
  for (std::size_t i = 0; i < chosen.size(); ++i) renumbered[chosen[i]] = static_cast<int>(i);
  std::vector<Column> merged;
  std::map<std::vector<SetId>, std::size_t> withSets;
  for (const Column& column : incidence.columns) {
    std::vector<SetId> sets;
    for (const SetId set : column.sets) {
      if (renumbered[set] >= 0) sets.push_back(static_cast<SetId>(renumbered[set]));
    }
    const auto [found, isNew] = withSets.emplace(sets, merged.size());
    if (isNew) merged.push_back({.sets = std::move(sets)});
    Column& into = merged[found->second];
    into.size += column.size;
    into.sources.insert(into.sources.end(), column.sources.begin(), column.sources.end());
    if (into.size <= kMostNamesInColumn)
      into.names.insert(into.names.end(), column.names.begin(), column.names.end());
  }
  for (Column& column : merged) {
    if (column.names.size() != column.size) column.names.clear();
  }
  return merged;
}

/// Which of the columns to show.
std::vector<char> chooseColumns(const std::vector<Column>& columns, const FilterOptions& options,
                                ColumnChoice& choice) {
  if (options.maxDegree > 0 && options.minDegree > options.maxDegree) {
    throw Error(ErrorKind::Usage,
                optionName("minDegree") + " must not be greater than " + optionName("maxDegree") + ".");
  }
  std::vector<double> largestFirst;
  largestFirst.reserve(columns.size());
  for (const Column& column : columns) largestFirst.push_back(-static_cast<double>(column.size));
  std::vector<char> shown(columns.size());
  std::size_t kept = 0;
  ColumnChoice made{.minDegree = options.minDegree, .maxDegree = options.maxDegree};
  if (options.minColumnSize > 1) made.minSize = options.minColumnSize;
  for (const int at : sortedIndices(largestFirst)) {
    const int degree = countOf(columns[at].sets);
    if (degree == 0 && !options.showUnassigned) continue;
    ++made.among;
    if (columns[at].size < made.minSize || degree < options.minDegree) continue;
    if (options.maxDegree > 0 && degree > options.maxDegree) continue;
    made.largest = options.topColumns > 0 && kept == options.topColumns;
    shown[at] = !made.largest;
    kept += shown[at];
  }
  if (kept < made.among && (made.largest || made.minDegree > 0 || made.maxDegree > 0)) choice = made;
  return shown;
}

}  // namespace

Incidence apply(const Incidence& incidence, const FilterOptions& options) {
  const std::vector<SetId> chosen = chooseSets(incidence, options);
  Incidence whole{.sets = incidence.sets};
  fixColors(whole);
  Incidence shown{.hidden = incidence.hidden, .elementNoun = incidence.elementNoun};
  for (const SetId set : chosen) shown.sets.push_back(std::move(whole.sets[set]));
  shown.hidden.sets += incidence.sets.size() - chosen.size();
  std::vector<Column> columns = mergeColumns(incidence, chosen);
  const std::vector<char> kept = chooseColumns(columns, options, shown.hidden.choice);
  for (std::size_t at = 0; at < columns.size(); ++at) {
    if (kept[at]) {
      shown.columns.push_back(std::move(columns[at]));
    } else {
      ++shown.hidden.columns;
      shown.hidden.elements += columns[at].size;
    }
  }
  return shown;
}

}  // namespace linsets::filter
