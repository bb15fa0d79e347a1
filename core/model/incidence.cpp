#include "model/incidence.hpp"

#include <limits>

namespace linsets {
namespace {

constexpr std::uint32_t kNone = std::numeric_limits<std::uint32_t>::max();

/// Partition refinement: each set splits the classes that it meets. An emptied class is used again, so
/// class numbers stay below twice the number of elements.
IdVector<ElementId, std::uint32_t> classesOfElements(const SetSystem& system) {
  IdVector<ElementId, std::uint32_t> classOf(system.elements.size(), 0);
  std::vector<std::uint32_t> members{static_cast<std::uint32_t>(classOf.size())};
  std::vector<std::uint32_t> splitInto{kNone};
  std::vector<std::uint32_t> met;
  std::vector<std::uint32_t> unused;
  for (const Set& set : system.sets) {
    for (const ElementId element : set.elements) {
      const std::uint32_t old = classOf[element];
      if (splitInto[old] == kNone) {
        if (unused.empty()) {
          unused.push_back(members.size());
          members.push_back(0);
          splitInto.push_back(kNone);
        }
        splitInto[old] = unused.back();
        unused.pop_back();
        met.push_back(old);
      }
      --members[old];
      ++members[classOf[element] = splitInto[old]];
    }
    for (const std::uint32_t old : met) {
      splitInto[old] = kNone;
      if (members[old] == 0) unused.push_back(old);
    }
    met.clear();
  }
  return classOf;
}

}  // namespace

MergedElements mergeElements(const SetSystem& system) {
  MergedElements merged;
  auto& columns = merged.incidence.columns;
  const auto classOf = classesOfElements(system);
  std::vector<std::uint32_t> columnOfClass(2 * classOf.size() + 2, kNone);
  merged.columnOf.reserve(classOf.size());
  for (const ElementId element : classOf.ids()) {
    std::uint32_t& column = columnOfClass[classOf[element]];
    if (column == kNone) {
      column = columns.size();
      columns.push_back({.sources = {ColumnId{column}}});
    }
    merged.columnOf.push_back(ColumnId{column});
    columns[ColumnId{column}].size += system.weights.empty() ? 1 : system.weights[element];
  }

  for (const ElementId element : classOf.ids()) {
    Column& column = columns[merged.columnOf[element]];
    if (system.weights.empty() && column.size <= kMostNamesInColumn) {
      column.names.push_back(system.elements[element]);
    }
  }

  for (const SetId set : system.sets.ids()) {
    std::uint64_t size = 0;
    for (const ElementId element : system.sets[set].elements) {
      Column& column = columns[merged.columnOf[element]];
      if (!column.sets.empty() && column.sets.back() == set) continue;
      column.sets.push_back(set);
      size += column.size;
    }
    const Set& read = system.sets[set];
    merged.incidence.sets.push_back({read.name, size, read.label, read.attributes});
  }
  merged.incidence.elementNoun = system.elementNoun;
  return merged;
}

void fixColors(Incidence& incidence) {
  if (incidence.sets.size() > kMostColoredSets) return;
  for (const SetId set : incidence.sets.ids()) {
    if (incidence.sets[set].colorIndex < 0) incidence.sets[set].colorIndex = static_cast<int>(set);
  }
}

IdVector<SetId, std::vector<ColumnId>> columnsOfSets(const Incidence& incidence) {
  IdVector<SetId, std::vector<ColumnId>> columns(incidence.sets.size());
  for (const ColumnId column : incidence.columns.ids()) {
    for (const SetId set : incidence.columns[column].sets) columns[set].push_back(column);
  }
  return columns;
}

}  // namespace linsets
