// The complement of a set that is drawn uniformly is drawn uniformly too, so a region is the intersection of
// its sets with the complements of the others.
#include "statistics/regions.hpp"

#include <algorithm>
#include <cmath>

#include "read/name_index.hpp"
#include "statistics/false_discovery.hpp"
#include "statistics/intersection_chance.hpp"

namespace linsets::statistics {
namespace {

/// A figure is drawn again at every change, so its tests get a few hundredths of a second.
constexpr std::uint64_t kMostSteps = 10'000'000;
/// The test recurses once for each set.
constexpr std::size_t kMostSetsTested = 200;

double logTwoSided(std::uint64_t size, const std::vector<std::uint64_t>& sizes, std::uint64_t background,
                   WorkLimit& work) {
  const bool above = static_cast<double>(size) >= expectedIntersection(sizes, background);
  if (!above && size >= *std::min_element(sizes.begin(), sizes.end())) return 0;
  const double logUpper = logChanceOfAtLeast(above ? size : size + 1, sizes, background, work);
  return std::min(0.0, std::log(2) + (above ? logUpper : std::log(-std::expm1(logUpper))));
}

}  // namespace

std::vector<Region> regionsOf(const Background& background, const Incidence& shown) {
  const Incidence& data = background.incidence;
  read::NameIndex names;
  for (const SetSummary& set : data.sets) names.add(set.name);
  std::vector<std::uint64_t> outside;
  for (const SetSummary& set : shown.sets) {
    const std::uint32_t place = names.find(set.name);
    if (place == read::NameIndex::kAbsent) throw Error(ErrorKind::Usage, "The sets are not this data's.");
    outside.push_back(background.size - data.sets[SetId{place}].size);
  }
  // Elements of the background that were not read are in no set.
  std::uint64_t unread = background.size;
  for (const Column& column : data.columns) unread -= std::min(unread, column.size);

  std::vector<Region> regions;
  std::vector<double> logP;
  bool tested = outside.size() > 1 && outside.size() <= kMostSetsTested;
  WorkLimit work(kMostSteps);
  const auto all = static_cast<double>(background.size);
  for (const Column& column : shown.columns) {
    Region& region = regions.emplace_back(Region{column.sets.empty() ? unread : 0, std::log(all)});
    for (const ColumnId source : column.sources) {
      if (indexOf(source) >= data.columns.size())
        throw Error(ErrorKind::Usage, "The columns are not this data's.");
      region.size += data.columns[source].size;
    }
    std::vector<std::uint64_t> sizes = outside;
    for (const SetId set : column.sets) sizes[indexOf(set)] = background.size - outside[indexOf(set)];
    for (const std::uint64_t size : sizes) {
      region.logExpected += std::log(static_cast<double>(size) / all);
      tested = tested && region.size <= size;
    }
    try {
      if (tested) logP.push_back(logTwoSided(region.size, sizes, background.size, work));
    } catch (const Error&) {
      tested = false;
    }
  }
  if (!tested) return regions;
  const auto logQ = logFalseDiscoveryRates(logP, shown.columns.size() + shown.hidden.columns);
  for (std::size_t at = 0; at < regions.size(); ++at) regions[at].logQ = logQ[at];
  return regions;
}

}  // namespace linsets::statistics
