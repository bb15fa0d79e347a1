#include "query/query.hpp"

#include <algorithm>
#include <utility>

#include "model/error.hpp"

namespace linsets::query {
namespace {

using Marks = IdVector<SetId, bool>;

Marks mark(const Incidence& incidence, const std::vector<SetId>& sets) {
  Marks marks(incidence.sets.size(), false);
  for (const SetId set : sets) {
    if (indexOf(set) >= marks.size()) throw Error(ErrorKind::Usage, "The query names an unknown set.");
    marks[set] = true;
  }
  return marks;
}

std::vector<Overlap> largestFirst(const IdVector<SetId, std::uint64_t>& counts) {
  std::vector<Overlap> overlaps;
  for (const SetId set : counts.ids()) {
    if (counts[set] > 0) overlaps.push_back({set, counts[set]});
  }
  std::sort(overlaps.begin(), overlaps.end(), [](const Overlap& a, const Overlap& b) {
    return std::pair(b.count, a.set) < std::pair(a.count, b.set);
  });
  return overlaps;
}

}  // namespace

Answer answer(const Incidence& incidence, const Query& query) {
  const Marks wanted = mark(incidence, query.in);
  const Marks barred = mark(incidence, query.notIn);
  const Marks shown = mark(incidence, query.shown);
  const auto wantedCount = std::count(wanted.begin(), wanted.end(), true);

  Answer found;
  IdVector<SetId, std::uint64_t> alsoIn(incidence.sets.size(), 0);
  for (const ColumnId id : incidence.columns.ids()) {
    const Column& column = incidence.columns[id];
    const auto among = [&](const Marks& marks) {
      return std::count_if(column.sets.begin(), column.sets.end(), [&](SetId set) { return marks[set]; });
    };
    if (among(wanted) < wantedCount || among(barred) > 0) continue;

    bool inOther = false;
    bool inOtherShown = false;
    for (const SetId set : column.sets) {
      if (wanted[set]) continue;
      alsoIn[set] += column.size;
      inOther = true;
      inOtherShown = inOtherShown || shown[set];
    }
    const auto addTo = [&](Matches& matches) {
      matches.count += column.size;
      matches.columns.push_back(id);
    };
    addTo(found.in);
    if (!inOther) addTo(found.only);
    if (!inOtherShown) addTo(found.onlyAmongShown);
  }
  found.alsoIn = largestFirst(alsoIn);
  return found;
}

}  // namespace linsets::query
