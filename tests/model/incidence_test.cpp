#include <gtest/gtest.h>

#include <set>

#include "support/systems.hpp"

namespace linsets::test {
namespace {

TEST(MergeElements, GivesOneColumnPerPatternAndKeepsEveryElement) {
  Random random(1);
  for (int trial = 0; trial < 50; ++trial) {
    const Incidence incidence = randomIncidence(random, 1 + random.below(6), 40, 0.4);
    std::set<std::vector<SetId>> patterns;
    std::uint64_t elements = 0;
    for (const Column& column : incidence.columns) {
      EXPECT_TRUE(patterns.insert(column.sets).second);
      EXPECT_EQ(column.names.size(), column.size);
      elements += column.size;
    }
    EXPECT_EQ(elements, 40U);
  }
}

TEST(MergeElements, NumbersColumnsByTheirFirstElement) {
  const Incidence incidence = incidenceOf({{1, 3}, {0, 1, 3}}, 4);
  ASSERT_EQ(incidence.columns.size(), 3U);
  EXPECT_EQ(incidence.columns[ColumnId{1}].names, (std::vector<std::string>{"e1", "e3"}));
  EXPECT_TRUE(incidence.columns[ColumnId{2}].sets.empty());
  EXPECT_EQ(incidence.sets[SetId{1}].size, 3U);
}

}  // namespace
}  // namespace linsets::test
