#include "filter/filter.hpp"

#include <algorithm>
#include <map>
#include <string_view>

#include "model/error.hpp"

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

}  // namespace

Incidence apply(const Incidence& incidence, const FilterOptions& options) {
  const std::vector<SetId> chosen = chooseSets(incidence, options);
  Incidence shown{.hidden = incidence.hidden, .elementNoun = incidence.elementNoun};
  for (const SetId set : chosen) shown.sets.push_back(incidence.sets[set]);
  shown.hidden.sets += incidence.sets.size() - chosen.size();
  for (Column& column : mergeColumns(incidence, chosen)) {
    const bool small = options.minColumnSize > 1 && column.size < options.minColumnSize;
    if (small || (column.sets.empty() && !options.showUnassigned)) {
      ++shown.hidden.columns;
      shown.hidden.elements += column.size;
    } else {
      shown.columns.push_back(std::move(column));
    }
  }
  return shown;
}

}  // namespace linsets::filter
