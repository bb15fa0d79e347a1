#include "query/query.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <bit>

#include "model/error.hpp"
#include "model/random.hpp"
#include "query/meetings.hpp"

namespace linsets::query {
namespace {

constexpr unsigned kSets = 6;
constexpr unsigned kSubsets = 1U << kSets;

/// Each element as the bit mask of its sets.
std::vector<unsigned> randomElements(Random& random) {
  std::vector<unsigned> masks(1 + random.below(40));
  for (unsigned& mask : masks) mask = random.below(kSubsets) & (random.next() % kSubsets);
  return masks;
}

std::vector<SetId> setsOf(unsigned mask) {
  std::vector<SetId> sets;
  for (; mask != 0; mask &= mask - 1) sets.push_back(static_cast<SetId>(std::countr_zero(mask)));
  return sets;
}

Incidence incidenceOf(const std::vector<unsigned>& masks) {
  SetSystem system;
  for (unsigned set = 0; set < kSets; ++set) system.sets.add({std::to_string(set), {}});
  for (const unsigned mask : masks) {
    const ElementId element = system.elements.add("e");
    for (const SetId set : setsOf(mask)) system.sets[set].elements.push_back(element);
  }
  return mergeElements(system).incidence;
}

TEST(Query, CountsEqualThoseOfBitMasks) {
  Random random(1);
  for (int round = 0; round < 500; ++round) {
    const auto masks = randomElements(random);
    const unsigned in = random.below(kSubsets) & (random.next() % kSubsets);
    const unsigned notIn = (1U << random.below(2 * std::size_t{kSets})) % kSubsets;
    const unsigned shown = random.below(kSubsets);
    const auto count = [&](unsigned with, unsigned without) -> std::uint64_t {
      return std::count_if(masks.begin(), masks.end(),
                           [&](unsigned mask) { return (mask & with) == with && (mask & without) == 0; });
    };
    const Answer found = answer(incidenceOf(masks), {setsOf(in), setsOf(notIn), setsOf(shown)});
    EXPECT_EQ(found.in.count, count(in, notIn));
    EXPECT_EQ(found.only.count, count(in, notIn | ~in));
    EXPECT_EQ(found.onlyAmongShown.count, count(in, notIn | (shown & ~in)));
    std::uint64_t previous = masks.size();
    for (const Overlap& overlap : found.alsoIn) {
      EXPECT_EQ(overlap.count, count(in | (1U << indexOf(overlap.set)), notIn));
      EXPECT_LE(overlap.count, previous);
      previous = overlap.count;
    }
  }
}

TEST(Query, ListsTheMatchingColumns) {
  const Answer found = answer(incidenceOf({0b01, 0b11, 0b10, 0b11}), {setsOf(0b01), {}, {}});
  EXPECT_THAT(found.in.columns, testing::ElementsAre(ColumnId{0}, ColumnId{1}));
  EXPECT_THAT(found.only.columns, testing::ElementsAre(ColumnId{0}));
}

TEST(Query, RefusesAnUnknownSet) { EXPECT_THROW(answer(incidenceOf({1}), {{SetId{kSets}}, {}, {}}), Error); }

TEST(Meetings, AreTheSetsThatShareAnElement) {
  Random random(2);
  for (int round = 0; round < 100; ++round) {
    const auto masks = randomElements(random);
    const unsigned first = random.below(kSets);
    const auto table = meetings(incidenceOf(masks), first, 3);
    ASSERT_EQ(table.size(), std::min(3U, kSets - first));
    for (unsigned at = 0; at < table.size(); ++at) {
      const unsigned own = 1U << (first + at);
      unsigned met = 0;
      for (const unsigned mask : masks) met |= (mask & own) != 0 ? mask : 0;
      EXPECT_EQ(table[at], setsOf(met & ~own));
    }
  }
}

}  // namespace
}  // namespace linsets::query
