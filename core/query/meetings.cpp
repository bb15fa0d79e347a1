#include "query/meetings.hpp"

namespace linsets::query {

std::vector<std::vector<SetId>> meetings(const Incidence& incidence, std::size_t first, std::size_t count) {
  const auto columnsOf = columnsOfSets(incidence);
  std::vector<std::vector<SetId>> table;
  for (std::size_t at = first; at < incidence.sets.size() && table.size() < count; ++at) {
    const auto set = static_cast<SetId>(at);
    IdVector<SetId, bool> meets(incidence.sets.size(), false);
    for (const ColumnId column : columnsOf[set]) {
      for (const SetId other : incidence.columns[column].sets) meets[other] = true;
    }
    std::vector<SetId>& met = table.emplace_back();
    for (const SetId other : meets.ids()) {
      if (meets[other] && other != set) met.push_back(other);
    }
  }
  return table;
}

}  // namespace linsets::query
