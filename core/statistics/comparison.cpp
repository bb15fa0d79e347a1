#include "statistics/comparison.hpp"

#include <cmath>

#include "model/matrix.hpp"
#include "model/numeral.hpp"
#include "read/report.hpp"
#include "statistics/false_discovery.hpp"

namespace linsets::statistics {
namespace {

constexpr std::size_t kMostCategories = 12;

Groups separate(const Dataset& dataset, const std::array<std::vector<ColumnId>, 2>& selections,
                Comparison& comparison) {
  const auto& columns = dataset.incidence.columns;
  // One bit for each selection.
  IdVector<ColumnId, int> within(columns.size(), 0);
  for (const int side : {0, 1}) {
    for (const ColumnId column : selections[side]) within[column] |= 1 << side;
  }
  std::array<std::uint64_t, 4> sizes{};
  for (const ColumnId column : columns.ids()) sizes[within[column]] += columns[column].size;
  comparison.shared = sizes[3];
  const int sharedGoesTo = sizes[1] == 0 ? 0 : sizes[2] == 0 ? 1 : kNoGroup;
  if (comparison.shared > 0 && sharedGoesTo == kNoGroup) {
    comparison.notes.push_back("Left out for being in both selections: " + numeral(comparison.shared) + ".");
  }
  std::vector<std::vector<ColumnId>> sources(2);
  for (const ColumnId column : columns.ids()) {
    const int group = within[column] == 3 ? sharedGoesTo : within[column] - 1;
    if (group == kNoGroup) continue;
    sources[group].push_back(column);
    comparison.sizes[group] += columns[column].size;
  }
  return groupsOf(dataset, sources);
}

/// Absent for texts that mostly differ, such as ids or remarks.
std::optional<AttributeComparison> compareOne(const Dataset& dataset, const Attribute& attribute,
                                              const Groups& groups) {
  AttributeComparison result{attribute.name};
  if (const auto numbers = numbersOf(attribute.values)) {
    const auto sides = numbersByGroup(dataset, *numbers, groups, 2);
    result.numeric = true;
    result.boxes = {boxOf(sides[0].sample), boxOf(sides[1].sample)};
    result.missing = {sides[0].missing, sides[1].missing};
    result.difference = rankTest(sides[0].sample, sides[1].sample);
    return result;
  }
  const Categories categories = categoriesOf(attribute.values, kMostCategories);
  if (categories.hasOther && categories.distinct * 2 > attribute.values.size()) return std::nullopt;
  const auto sides = countsByGroup(dataset, categories, groups, 2);
  result.categories = categories.names;
  result.counts = {sides[0].counts, sides[1].counts};
  result.missing = {sides[0].missing, sides[1].missing};
  result.difference = shareTest(sides[0].counts, sides[1].counts);
  return result;
}

}  // namespace

Comparison compare(const Dataset& dataset, const std::array<std::vector<ColumnId>, 2>& selections) {
  Comparison comparison;
  const Groups groups = separate(dataset, selections, comparison);
  std::vector<AttributeComparison> compared;
  std::vector<double> logP;
  std::uint64_t tests = 0;
  read::Examples skipped;
  for (const Attribute& attribute : dataset.attributes) {
    auto result = compareOne(dataset, attribute, groups);
    if (!result) {
      skipped.addQuoted(attribute.name);
      continue;
    }
    tests += result->difference.has_value();
    logP.push_back(result->difference.value_or(Difference{.logP = HUGE_VAL}).logP);
    compared.push_back(std::move(*result));
  }
  const std::vector<double> logQ = logFalseDiscoveryRates(logP, tests);
  for (const int at : sortedIndices(logP))
    comparison.attributes.emplace_back(std::move(compared[at])).logQ = logQ[at];
  if (skipped)
    comparison.notes.push_back("Not compared, since most values occur once: " + skipped.text() + ".");
  return comparison;
}

}  // namespace linsets::statistics
