#include "edit/sets.hpp"

#include <algorithm>

#include "model/error.hpp"
#include "model/numeral.hpp"
#include "read/name_index.hpp"
#include "read/report.hpp"

namespace linsets::edit {
namespace {

/// The elements for which `kept` holds, with each set listing its own.
SetSystem systemOf(const Dataset& dataset, const IdVector<ColumnId, bool>& kept) {
  SetSystem system{.elementNoun = dataset.incidence.elementNoun};
  for (const SetSummary& set : dataset.incidence.sets)
    system.sets.push_back({set.name, {}, set.label, set.attributes});
  for (const Attribute& attribute : dataset.attributes) system.attributes.push_back({attribute.name});
  for (const ElementId old : dataset.names.ids()) {
    if (!kept[dataset.columnOf[old]]) continue;
    const ElementId element = system.elements.add(dataset.names[old]);
    if (!dataset.weights.empty()) system.weights.push_back(dataset.weights[old]);
    for (const SetId set : dataset.incidence.columns[dataset.columnOf[old]].sets) {
      system.sets[set].elements.push_back(element);
    }
    for (std::size_t at = 0; at < dataset.attributes.size(); ++at) {
      system.attributes[at].values.push_back(dataset.attributes[at].values[old]);
    }
  }
  return system;
}

Dataset datasetOf(SetSystem system) {
  MergedElements merged = mergeElements(system);
  return {std::move(merged.incidence), std::move(system.elements), std::move(merged.columnOf),
          std::move(system.weights), std::move(system.attributes)};
}

/// Fills the blanks of the attributes that the data has, and appends the others.
void addAttributes(SetSystem& system, const Dataset& added, const IdVector<ElementId, ElementId>& placeOf) {
  auto& all = system.attributes;
  for (Attribute& attribute : all) attribute.values.resize(system.elements.size());
  for (const Attribute& attribute : added.attributes) {
    auto own = std::find_if(all.begin(), all.end(),
                            [&](const Attribute& other) { return other.name == attribute.name; });
    if (own == all.end())
      own = all.insert(own, {attribute.name, IdVector<ElementId, std::string>(system.elements.size())});
    for (const ElementId element : placeOf.ids()) {
      std::string& value = own->values[placeOf[element]];
      if (value.empty()) value = attribute.values[element];
    }
  }
}

}  // namespace

Edited addSets(const Dataset& dataset, const Dataset& added) {
  SetSystem system = systemOf(dataset, IdVector<ColumnId, bool>(dataset.incidence.columns.size(), true));
  const bool weighted = !dataset.weights.empty() || !added.weights.empty();
  if (weighted) system.weights.resize(system.elements.size(), 1);
  read::NameIndex known;
  for (const std::string& name : dataset.names) known.add(name);
  IdVector<ElementId, ElementId> placeOf;
  for (const ElementId element : added.names.ids()) {
    const std::uint32_t place = known.find(added.names[element]);
    const bool isNew = place == read::NameIndex::kAbsent;
    placeOf.push_back(isNew ? system.elements.add(added.names[element]) : ElementId{place});
    if (isNew && weighted) system.weights.push_back(added.weightOf(element));
  }
  addAttributes(system, added, placeOf);

  std::vector<std::string> notes;
  if (!added.names.empty() && system.elements.size() == dataset.names.size() + added.names.size()) {
    notes.push_back("None of the " + numeral(added.names.size()) + " added elements, such as " +
                    read::quote(added.names.front()) +
                    ", was in the data. Check that both use the same kind of name.");
  }
  read::NameIndex taken;
  for (const Set& set : system.sets) taken.add(set.name);
  for (const SetSummary& set : added.incidence.sets) {
    std::string name = set.name;
    for (int copy = 2; taken.find(name) != read::NameIndex::kAbsent; ++copy) {
      name = set.name + " (" + std::to_string(copy) + ")";
    }
    taken.add(name);
    if (name != set.name)
      notes.push_back(read::joined({"The name is taken, so the new set is ", read::quote(name), "."}));
    system.sets.push_back({name, {}, set.label, set.attributes});
  }
  // By ascending place, as a set lists its elements.
  IdVector<ElementId, std::vector<ColumnId>> addedColumns(system.elements.size());
  for (const ElementId element : placeOf.ids())
    addedColumns[placeOf[element]].push_back(added.columnOf[element]);
  for (const ElementId element : addedColumns.ids()) {
    for (const ColumnId column : addedColumns[element]) {
      for (const SetId set : added.incidence.columns[column].sets) {
        auto& members =
            system.sets[static_cast<SetId>(dataset.incidence.sets.size() + indexOf(set))].elements;
        if (members.empty() || members.back() != element) members.push_back(element);
      }
    }
  }
  return {datasetOf(std::move(system)), notes};
}

Edited removeSets(const Dataset& dataset, const std::vector<std::string>& names) {
  const auto& sets = dataset.incidence.sets;
  const auto& columns = dataset.incidence.columns;
  IdVector<SetId, bool> removed(sets.size(), false);
  for (const std::string& name : names) {
    const auto set =
        std::find_if(sets.begin(), sets.end(), [&](const SetSummary& each) { return each.name == name; });
    if (set == sets.end()) throw Error(ErrorKind::Usage, "There is no set " + read::quote(name) + ".");
    removed[static_cast<SetId>(set - sets.begin())] = true;
  }
  const bool isTable =
      !dataset.attributes.empty() ||
      std::any_of(columns.begin(), columns.end(), [](const Column& each) { return each.sets.empty(); });
  IdVector<ColumnId, bool> kept(columns.size(), isTable);
  for (const ColumnId column : columns.ids()) {
    for (const SetId set : columns[column].sets) kept[column] = kept[column] || !removed[set];
  }
  SetSystem system = systemOf(dataset, kept);
  IdVector<SetId, Set> left;
  for (const SetId set : sets.ids()) {
    if (!removed[set]) left.push_back(std::move(system.sets[set]));
  }
  system.sets = std::move(left);
  return {datasetOf(std::move(system))};
}

}  // namespace linsets::edit
