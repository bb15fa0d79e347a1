#include "pipeline/constraints.hpp"

#include <algorithm>
#include <map>
#include <string>
#include <string_view>

#include "model/error.hpp"
#include "model/option_name.hpp"
#include "pack/problem.hpp"

namespace linsets {
namespace {

constexpr int kMostSetWeight = 1'000'000;
/// The weights of all memberships together. Costs are ints, and `gathered` may multiply one.
constexpr double kMostTotalWeight = 5e8;

/// Finds the matrix's sets by name.
class SetNames {
 public:
  SetNames(const Incidence& incidence, const Matrix& matrix) : isFiltered_(incidence.hidden.sets > 0) {
    for (const SetSummary& set : incidence.sets) numbers_[set.name] = -1;
    for (int set = 0; set < matrix.sets(); ++set) {
      numbers_[incidence.sets[static_cast<SetId>(matrix.formerSet[set])].name] = set;
    }
  }

  bool has(const std::string& name) const { return numbers_.contains(name); }

  /// -1 for an empty set, and for an unknown one that a filter may have hidden.
  int find(const std::string& name, std::string_view option) const {
    if (has(name)) return numbers_.at(name);
    if (isFiltered_) return -1;
    throw Error(ErrorKind::Usage,
                "There is no set \"" + name + "\", which " + optionName(option) + " names.");
  }

 private:
  std::map<std::string_view, int> numbers_;
  bool isFiltered_;
};

Indices weightsOfSets(const std::vector<SetWeight>& given, const SetNames& names, const Matrix& matrix) {
  if (given.empty()) return {};
  Indices weights(matrix.sets(), 1);
  for (const auto& [name, weight] : given) {
    if (weight < 1 || weight > kMostSetWeight) {
      throw Error(ErrorKind::Usage, optionName("setWeight") + " must give \"" + name +
                                        "\" a whole number from 1 to " + std::to_string(kMostSetWeight) +
                                        ".");
    }
    if (const int set = names.find(name, "setWeight"); set >= 0) weights[set] = weight;
  }
  double total = 0;
  for (int set = 0; set < matrix.sets(); ++set) total += 1.0 * weights[set] * countOf(matrix.columnsOf[set]);
  if (total > kMostTotalWeight) {
    throw Error(ErrorKind::Usage, "The weights of " + optionName("setWeight") +
                                      " are too large for this data. Use smaller ones, or " +
                                      optionName("keepTogether") + " for a set that must not break.");
  }
  return weights;
}

Indices pinnedColumns(const std::vector<ColumnId>& pinned, const Incidence& incidence) {
  std::map<ColumnId, double> placeOf;
  for (const ColumnId source : pinned) {
    if (placeOf.emplace(source, placeOf.size()).second) continue;
    throw Error(ErrorKind::Usage,
                optionName("pinnedOrder") + " lists column " + std::to_string(indexOf(source)) + " twice.");
  }
  std::vector<double> places;
  std::size_t known = 0;
  for (const Column& column : incidence.columns) {
    double& earliest = places.emplace_back(pinned.size());
    for (const ColumnId source : column.sources) {
      const auto place = placeOf.find(source);
      if (place == placeOf.end()) continue;
      earliest = std::min(earliest, place->second);
      ++known;
    }
  }
  // A filter may hide columns that the order lists, and their numbers are not known here.
  const Hidden& hidden = incidence.hidden;
  if (known == 0 && hidden.columns == 0 && hidden.sets == 0 && hidden.elements == 0 &&
      !incidence.columns.empty()) {
    throw Error(
        ErrorKind::Usage,
        optionName("pinnedOrder") +
            " lists no column of this data. It takes the numbers in the \"sources\" of a layout's columns.");
  }
  return sortedIndices(places);
}

/// Columns that tie on both size and degree go by their sets, so the order of the input plays no part.
Indices sortedColumns(ColumnOrder order, const Incidence& incidence) {
  Indices columns = firstIndices(countOf(incidence.columns));
  std::stable_sort(columns.begin(), columns.end(), [&](int a, int b) {
    const Column& one = incidence.columns[static_cast<ColumnId>(a)];
    const Column& other = incidence.columns[static_cast<ColumnId>(b)];
    if (one.sets.size() != other.sets.size() && (order == ColumnOrder::Degree || one.size == other.size)) {
      return one.sets.size() < other.sets.size();
    }
    return one.size != other.size ? one.size > other.size : one.sets < other.sets;
  });
  return columns;
}

}  // namespace

order::Options orderOptions(const LayoutOptions& options, const Incidence& incidence, const Matrix& matrix) {
  order::Options wanted{
      .effort = options.solver == Solver::Heuristic ? order::Effort::Heuristic : order::Effort::Proof,
      .circular = options.circular,
      .seed = options.seed,
      .forStudy = options.forStudy};
  if (options.keepTogether.empty() && options.setWeights.empty()) return wanted;
  const SetNames names(incidence, matrix);
  for (const std::string& name : options.keepTogether) {
    if (!names.has(name)) throw Error(ErrorKind::Usage, "There is no set \"" + name + "\" to keep together.");
    if (const int set = names.find(name, "keepTogether"); set >= 0) wanted.together.push_back(set);
  }
  wanted.weights = weightsOfSets(options.setWeights, names, matrix);
  return wanted;
}

Indices setsInFirstRows(const LayoutOptions& options, const Incidence& incidence, const Matrix& matrix) {
  if (options.setOrder.empty()) return {};
  const SetNames names(incidence, matrix);
  Indices sets;
  for (const std::string& name : options.setOrder) {
    if (const int set = names.find(name, "setOrder"); set >= 0) sets.push_back(set);
  }
  return sets;
}

std::optional<Indices> fixedColumns(const LayoutOptions& options, const Incidence& incidence,
                                    const Matrix& matrix, const Indices& together) {
  const bool isPinned = !options.pinnedOrder.empty();
  const bool bySize = options.columnOrder == ColumnOrder::Size;
  if (!isPinned && !bySize && options.columnOrder != ColumnOrder::Degree) return std::nullopt;
  Indices columns = isPinned ? pinnedColumns(options.pinnedOrder, incidence)
                             : sortedColumns(options.columnOrder, incidence);
  if (together.empty()) return columns;

  const Matrix ordered = matrix.select(columns);
  for (const int set : together) {
    const Indices& positions = ordered.columnsOf[set];
    const Range range = pack::rangeOver(positions, matrix.columns(), options.circular);
    if ((range.last - range.first + matrix.columns()) % matrix.columns() + 1 == countOf(positions)) continue;
    const std::string splits =
        " splits \"" + incidence.sets[static_cast<SetId>(matrix.formerSet[set])].name + "\". ";
    throw Error(ErrorKind::Impossible,
                isPinned ? "The pinned order" + splits + "Unpin the order to keep that set together."
                         : optionName("columnOrder", bySize ? "size" : "degree") + splits + "Use " +
                               optionName("columnOrder", "blocks") + " to keep that set together.");
  }
  return columns;
}

}  // namespace linsets
