#include "study/stimuli/excerpt.hpp"

#include <algorithm>
#include <map>

#include "study/stimuli/synthetic.hpp"
#include "study/streams.hpp"

namespace linsets::study {
namespace {

/// Keeps the chosen sets, merges the columns that become equal, and drops what becomes empty.
Incidence restrictTo(const Incidence& data, IdVector<SetId, char> chosen) {
  IdVector<SetId, std::uint64_t> sizes(data.sets.size(), 0);
  for (const Column& column : data.columns) {
    for (const SetId set : column.sets) sizes[set] += column.size;
  }
  Incidence kept;
  IdVector<SetId, SetId> renumbered(data.sets.size());
  for (const SetId set : data.sets.ids()) {
    if (sizes[set] == 0) chosen[set] = false;
    if (chosen[set]) renumbered[set] = kept.sets.add({std::to_string(kept.sets.size() + 1), sizes[set]});
  }
  std::map<std::vector<SetId>, ColumnId> columnOf;
  for (const Column& column : data.columns) {
    std::vector<SetId> sets;
    for (const SetId set : column.sets) {
      if (chosen[set]) sets.push_back(renumbered[set]);
    }
    if (sets.empty() || column.size == 0) continue;
    const auto [entry, added] = columnOf.try_emplace(sets, static_cast<ColumnId>(kept.columns.size()));
    if (added) kept.columns.push_back({.sets = sets, .sources = {entry->second}});
    kept.columns[entry->second].size += column.size;
  }
  return kept;
}

Incidence withoutEmpties(const Incidence& data) {
  return restrictTo(data, IdVector<SetId, char>(data.sets.size(), true));
}

/// Grows a family of sets that meet one another, and starts another when it cannot grow.
Incidence fewerSets(const Incidence& data, Random& random) {
  const auto columns = columnsOfSets(data);
  IdVector<SetId, char> chosen(data.sets.size(), false);
  IdVector<SetId, char> reached(data.sets.size(), false);
  for (int count = 0; count < kPaperExtent.mostSets; ++count) {
    std::vector<SetId> near;
    std::vector<SetId> far;
    for (const SetId set : data.sets.ids()) {
      if (!chosen[set]) (reached[set] ? near : far).push_back(set);
    }
    const auto& from = near.empty() ? far : near;
    if (from.empty()) break;
    const SetId next = from[random.below(from.size())];
    chosen[next] = true;
    for (const ColumnId column : columns[next]) {
      for (const SetId set : data.columns[column].sets) reached[set] = true;
    }
  }
  return restrictTo(data, chosen);
}

/// Draws elements for each set in turn, so that small sets survive beside large ones.
Incidence fewerElements(const Incidence& data, Random& random) {
  Incidence sample = data;
  for (Column& column : sample.columns) column.size = 0;
  auto open = columnsOfSets(data);
  auto left = std::min<std::uint64_t>(elementCount(data), kPaperExtent.mostElements);
  while (left > 0) {
    for (auto& columns : open) {
      std::erase_if(columns, [&](ColumnId at) { return sample.columns[at].size == data.columns[at].size; });
      if (columns.empty() || left == 0) continue;
      ++sample.columns[columns[random.below(columns.size())]].size;
      --left;
    }
  }
  return withoutEmpties(sample);
}

std::string extentOf(const Incidence& data) {
  return std::to_string(data.sets.size()) + " sets and " + std::to_string(elementCount(data)) + " elements";
}

}  // namespace

std::uint64_t elementCount(const Incidence& incidence) {
  std::uint64_t count = 0;
  for (const Column& column : incidence.columns) count += column.size;
  return count;
}

Excerpt excerptOf(const Incidence& data, std::uint32_t seed, Room room) {
  const Incidence whole = withoutEmpties(data);
  if (whole.sets.size() <= room.sets && elementCount(whole) <= room.elements) return {whole};
  Random random = streamFor(seed, Purpose::Excerpt);
  const Incidence part = fewerElements(fewerSets(whole, random), random);
  return {part, "The data has " + extentOf(whole) + ", and a stimulus has room for " +
                    std::to_string(room.sets) + " and " + std::to_string(room.elements) +
                    ". The pictures show a seeded excerpt of " + extentOf(part) + "."};
}

}  // namespace linsets::study
