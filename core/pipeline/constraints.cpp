#include "pipeline/constraints.hpp"

#include <algorithm>
#include <map>

#include "model/error.hpp"
#include "pack/problem.hpp"

namespace linsets {

Indices setsNamed(const std::vector<std::string>& names, const Incidence& incidence, const Matrix& matrix) {
  Indices sets;
  for (const std::string& name : names) {
    const auto named = std::find_if(incidence.sets.begin(), incidence.sets.end(),
                                    [&](const SetSummary& set) { return set.name == name; });
    if (named == incidence.sets.end()) {
      throw Error(ErrorKind::Usage, "There is no set \"" + name + "\" to keep together.");
    }
    const auto number =
        std::find(matrix.formerSet.begin(), matrix.formerSet.end(), named - incidence.sets.begin());
    if (number != matrix.formerSet.end()) sets.push_back(static_cast<int>(number - matrix.formerSet.begin()));
  }
  return sets;
}

Indices pinnedColumns(const std::vector<ColumnId>& pinned, const Incidence& incidence, const Matrix& matrix,
                      const order::Options& options) {
  std::map<ColumnId, double> placeOf;
  for (const ColumnId source : pinned) placeOf.emplace(source, placeOf.size());
  std::vector<double> places;
  for (const Column& column : incidence.columns) {
    double& earliest = places.emplace_back(pinned.size());
    for (const ColumnId source : column.sources) {
      if (const auto place = placeOf.find(source); place != placeOf.end())
        earliest = std::min(earliest, place->second);
    }
  }
  Indices columns = sortedIndices(places);

  const Matrix ordered = matrix.select(columns);
  for (const int set : options.together) {
    const Indices& positions = ordered.columnsOf[set];
    const Range range = pack::rangeOver(positions, matrix.columns(), options.circular);
    if ((range.last - range.first + matrix.columns()) % matrix.columns() + 1 == countOf(positions)) continue;
    throw Error(ErrorKind::Impossible, "The pinned order splits \"" +
                                           incidence.sets[static_cast<SetId>(matrix.formerSet[set])].name +
                                           "\". Unpin the order to keep that set together.");
  }
  return columns;
}

}  // namespace linsets
