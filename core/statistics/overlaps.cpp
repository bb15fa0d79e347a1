#include "statistics/overlaps.hpp"

#include <algorithm>

#include "model/matrix.hpp"
#include "model/numeral.hpp"
#include "statistics/false_discovery.hpp"
#include "statistics/intersection_chance.hpp"

namespace linsets::statistics {
namespace {

constexpr std::uint64_t kMostTested = 2'000'000;
constexpr std::uint64_t kMostListed = 300'000;
/// Up to this many combinations, those that share nothing are listed too.
constexpr std::uint64_t kMostWithEmpty = 50'000;

[[noreturn]] void refuse(const OverlapOptions& options, const std::string& excess) {
  throw Error(ErrorKind::Usage,
              numeral(options.sets.size()) + " sets, up to " + numeral(options.maxDegree) +
                  " at a time, give " + excess + ". " +
                  (options.maxDegree > 2 ? "Lower " + optionName("maxDegree") + ", or choose" : "Choose") +
                  " fewer sets with " + optionName("top") + " or " + optionName("only") + ".");
}

std::uint64_t countCombinations(const OverlapOptions& options) {
  const std::size_t sets = options.sets.size();
  std::uint64_t total = 0;
  for (std::size_t degree = options.minDegree; degree <= std::min(options.maxDegree, sets); ++degree) {
    std::uint64_t ways = 1;
    for (std::size_t i = 0; i < std::min(degree, sets - degree) && ways <= kMostTested; ++i) {
      ways = ways * (sets - i) / (i + 1);
    }
    total += ways;
    if (total > kMostTested)
      refuse(options, "more than the limit of " + numeral(kMostTested) + " combinations");
  }
  return total;
}

/// Walks the combinations depth first, each with the columns that lie in all of its sets.
class Combinations {
 public:
  Combinations(const Incidence& incidence, const OverlapOptions& options, bool withEmpty, WorkLimit& work)
      : incidence_(incidence),
        options_(options),
        withEmpty_(withEmpty),
        work_(work),
        columnsOf_(columnsOfSets(incidence)),
        placeOf_(incidence.sets.size(), -1),
        covers_(incidence.columns.size(), 0) {
    for (int place = 0; place < countOf(options.sets); ++place) placeOf_[options.sets[place]] = place;
  }

  std::vector<Overlap> all() && {
    std::vector<ColumnId> columns;
    for (const ColumnId column : incidence_.columns.ids()) columns.push_back(column);
    extend(0, columns, 0);
    return std::move(found_);
  }

 private:
  /// Adds each set from place `from` on to the chosen ones, which share `columns` and together hold `united`.
  void extend(int from, const std::vector<ColumnId>& columns, std::uint64_t united) {
    const int sets = countOf(options_.sets);
    std::vector<std::vector<ColumnId>> sharedWith(sets - from);
    for (const ColumnId column : columns) {
      work_.spend(incidence_.columns[column].sets.size());
      for (const SetId set : incidence_.columns[column].sets) {
        if (placeOf_[set] >= from) sharedWith[placeOf_[set] - from].push_back(column);
      }
    }
    for (int place = from; place < sets && chosen_.size() + (sets - place) >= options_.minDegree; ++place) {
      const std::vector<ColumnId>& shared = sharedWith[place - from];
      if (shared.empty() && !withEmpty_) continue;
      const SetId set = options_.sets[place];
      chosen_.push_back(set);
      // Without shared elements Jaccard's index is 0, here and further down, whatever the union is.
      const std::uint64_t wider = shared.empty() ? 0 : united + cover(set, 1);
      if (chosen_.size() >= options_.minDegree) record(shared, wider);
      if (chosen_.size() < options_.maxDegree) extend(place + 1, shared, wider);
      if (!shared.empty()) cover(set, -1);
      chosen_.pop_back();
    }
  }

  /// Counts a set into the union or out of it. Returns the size of its columns that were in no chosen set.
  std::uint64_t cover(SetId set, int change) {
    std::uint64_t added = 0;
    work_.spend(columnsOf_[set].size() / 4);
    for (const ColumnId column : columnsOf_[set]) {
      if (covers_[column] == 0) added += incidence_.columns[column].size;
      covers_[column] += change;
    }
    return added;
  }

  void record(const std::vector<ColumnId>& shared, std::uint64_t united) {
    if (found_.size() == kMostListed) {
      refuse(options_, "more than the limit of " + numeral(kMostListed) + " overlaps that are not empty");
    }
    Overlap& overlap = found_.emplace_back(Overlap{chosen_});
    for (const ColumnId id : shared) {
      const Column& column = incidence_.columns[id];
      overlap.size += column.size;
      if (column.sets.size() == chosen_.size()) overlap.only += column.size;
    }
    if (overlap.size > 0) overlap.jaccard = static_cast<double>(overlap.size) / static_cast<double>(united);
  }

  const Incidence& incidence_;
  const OverlapOptions& options_;
  bool withEmpty_;
  WorkLimit& work_;
  IdVector<SetId, std::vector<ColumnId>> columnsOf_;
  IdVector<SetId, int> placeOf_;    ///< In the options' sets, or -1.
  IdVector<ColumnId, int> covers_;  ///< How many of the chosen sets hold the column.
  std::vector<SetId> chosen_;
  std::vector<Overlap> found_;
};

/// Sorts by a key, and keeps the order of equals.
void sortBy(std::vector<Overlap>& overlaps, double (*keyOf)(const Overlap&)) {
  std::vector<double> keys;
  keys.reserve(overlaps.size());
  for (const Overlap& overlap : overlaps) keys.push_back(keyOf(overlap));
  std::vector<Overlap> sorted;
  for (const int at : sortedIndices(keys)) sorted.push_back(std::move(overlaps[at]));
  overlaps = std::move(sorted);
}

}  // namespace

Overlaps overlapsOf(const Background& background, const OverlapOptions& options) {
  if (options.minDegree > options.maxDegree) {
    throw Error(ErrorKind::Usage,
                optionName("minDegree") + " must not exceed " + optionName("maxDegree") + ".");
  }
  Overlaps result{.tested = countCombinations(options)};
  WorkLimit work;
  result.listed = Combinations(background.incidence, options, result.tested <= kMostWithEmpty, work).all();
  if (result.listed.size() < result.tested) {
    result.notes.push_back(numeral(result.tested - result.listed.size()) + " of the " +
                           numeral(result.tested) +
                           " combinations share nothing and are not listed. They count towards q.");
  }

  std::vector<double> logP;
  for (Overlap& overlap : result.listed) {
    std::vector<std::uint64_t> sizes;
    sizes.reserve(overlap.sets.size());
    for (const SetId set : overlap.sets) sizes.push_back(background.incidence.sets[set].size);
    overlap.expected = expectedIntersection(sizes, background.size);
    if (options.test) overlap.logP = logChanceOfAtLeast(overlap.size, sizes, background.size, work);
    logP.push_back(overlap.logP);
  }
  const std::vector<double> logQ = logFalseDiscoveryRates(logP, result.tested);
  for (std::size_t at = 0; at < logQ.size(); ++at) result.listed[at].logQ = logQ[at];
  sortBy(result.listed, [](const Overlap& overlap) { return -static_cast<double>(overlap.size); });
  sortBy(result.listed, [](const Overlap& overlap) { return overlap.logP; });
  return result;
}

}  // namespace linsets::statistics
