#include <gmock/gmock.h>

#include "model/error.hpp"
#include "pipeline/check.hpp"
#include "pipeline/pipeline.hpp"
#include "support/systems.hpp"

namespace linsets::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::ThrowsMessage;

std::vector<std::string> firstNameOfEachRow(const Layout& layout) {
  std::vector<std::string> names;
  names.reserve(layout.rows.size());
  for (const Row& row : layout.rows) names.push_back(layout.incidence.sets[row.front().set].name);
  return names;
}

std::vector<std::uint64_t> columnSizes(const Layout& layout) {
  std::vector<std::uint64_t> sizes;
  for (const Column& column : layout.incidence.columns) sizes.push_back(column.size);
  return sizes;
}

/// Columns: S0 alone (2), S0 and S1 (3), S1 alone (1), and S2 alone (4).
Incidence fourColumns() { return incidenceOf({{0, 1, 2, 3, 4}, {2, 3, 4, 5}, {6, 7, 8, 9}}, 10); }

TEST(ColumnOrder, BySizeOrDegreeIsMeasuredAgainstTheFewestBlocks) {
  const Layout bySize = layOut(fourColumns(), {.columnOrder = ColumnOrder::Size});
  EXPECT_THAT(columnSizes(bySize), ElementsAre(4, 3, 2, 1));
  EXPECT_EQ(bySize.columnOrder, ColumnOrder::Size);
  EXPECT_EQ(bySize.blocks.count, 4);
  EXPECT_EQ(bySize.blocks.lowerBound, 3);
  EXPECT_THAT(columnSizes(layOut(fourColumns(), {.columnOrder = ColumnOrder::Degree})),
              ElementsAre(4, 2, 1, 3));
}

TEST(ColumnOrder, BySizeSaysWhichSetItCannotKeepTogether) {
  const auto call = [] { layOut(fourColumns(), {.keepTogether = {"S1"}, .columnOrder = ColumnOrder::Size}); };
  EXPECT_THAT(call, ThrowsMessage<Error>(HasSubstr("splits \"S1\"")));
}

TEST(ColumnOrder, APinnedOrderOverridesTheOthers) {
  const Layout layout =
      layOut(fourColumns(), {.pinnedOrder = {ColumnId{2}, ColumnId{0}}, .columnOrder = ColumnOrder::Size});
  EXPECT_THAT(columnSizes(layout), ElementsAre(1, 2, 3, 4));
}

TEST(RowOrder, ByPositionFollowsTheWeightedMedians) {
  // S0 has two columns on the left, but most of its elements on the right.
  const Incidence incidence = incidenceOf({{0, 1, 3, 4, 5}, {2}, {1}}, 6);
  const Layout layout = layOut(incidence, {.style = Style::Linear,
                                           .rowOrder = RowOrder::Position,
                                           .pinnedOrder = {ColumnId{1}, ColumnId{2}, ColumnId{0}}});
  EXPECT_THAT(firstNameOfEachRow(layout), ElementsAre("S2", "S1", "S0"));
}

TEST(RowOrder, BySizeIsLargestFirstAndKeepsTiesAsGiven) {
  const Layout layout = layOut(incidenceOf({{0}, {0, 1, 2}, {1}, {2, 3}}, 4),
                               {.style = Style::Linear, .rowOrder = RowOrder::Size});
  EXPECT_THAT(firstNameOfEachRow(layout), ElementsAre("S1", "S3", "S0", "S2"));
}

TEST(RowOrder, ByNameIgnoresCaseAndComparesNumbersByValue) {
  const std::vector<std::string> sorted = {"2",      "10",    "apple",  "Banana", "day",
                                           "day 02", "day 2", "Day 9b", "day 10", "é"};
  Incidence incidence = incidenceOf(Lists(sorted.size(), {0}), 1);
  for (const SetId set : incidence.sets.ids())
    incidence.sets[set].name = sorted[indexOf(set) * 7 % sorted.size()];
  EXPECT_EQ(firstNameOfEachRow(layOut(incidence, {.rowOrder = RowOrder::Name})), sorted);
}

TEST(RowOrder, PutsTheNamedSetsFirstAndTheRestInTheirOrder) {
  const Incidence incidence = incidenceOf({{0}, {0, 1, 2}, {1}, {2, 3}, {}}, 4);
  const Layout layout = layOut(
      incidence, {.style = Style::Linear, .rowOrder = RowOrder::Size, .setOrder = {"S2", "S4", "S3", "S2"}});
  EXPECT_THAT(firstNameOfEachRow(layout), ElementsAre("S2", "S3", "S1", "S0"));
}

TEST(RowOrder, RefusesAnUnknownSetUnlessAFilterMayHideIt) {
  Incidence incidence = fourColumns();
  const auto call = [&] { layOut(incidence, {.setOrder = {"nobody"}}); };
  EXPECT_THAT(call, ThrowsMessage<Error>(HasSubstr("no set \"nobody\"")));
  incidence.hidden.sets = 1;
  EXPECT_NO_THROW(call());
}

TEST(SetWeights, GiveTheLowestWeightedCostOfAllOrdersAndProveIt) {
  Random random(4);
  for (int trial = 0; trial < 60; ++trial) {
    const Incidence incidence = randomIncidence(random, 8, 6, 0.45);
    LayoutOptions options{.timeLimit = 600, .circular = trial % 2 == 0};
    for (const SetSummary& set : incidence.sets)
      options.setWeights.push_back({set.name, 1 + random.below(9)});
    const auto costOf = [&](const std::vector<Mask>& sets) {
      int cost = 0;
      for (std::size_t set = 0; set < sets.size(); ++set) {
        cost +=
            options.setWeights[set].weight * blocksOf(sets[set], incidence.columns.size(), options.circular);
      }
      return cost;
    };
    int lowest = 1 << 20;
    std::vector<int> order = givenOrder(incidence);
    do {
      lowest = std::min(lowest, costOf(masksOf(incidence, order)));
    } while (std::next_permutation(order.begin(), order.end()));

    const Layout layout = layOut(incidence, options);
    expectValid(layout, incidence, options);
    EXPECT_EQ(costOf(masksOf(layout.incidence, givenOrder(incidence))), lowest);
    EXPECT_EQ(layout.weightedBlocks.value_or(Bounded{}).count, lowest);
    EXPECT_EQ(layout.weightedBlocks.value_or(Bounded{}).lowerBound, lowest);
    EXPECT_EQ(layout.blocks.lowerBound, fewestBlocks(incidence, options.circular));
  }
}

TEST(SetWeights, RefuseAnUnknownSetOrAWeightBelowOne) {
  EXPECT_THROW(layOut(fourColumns(), {.setWeights = {{"nobody", 2}}}), Error);
  EXPECT_THROW(layOut(fourColumns(), {.setWeights = {{"S0", 0}}}), Error);
}

TEST(ShouldStop, EndsTheLayoutAsTheTimeLimitWould) {
  Random random(1);
  const Incidence incidence = randomIncidence(random, 40, 60, 0.3);
  const LayoutOptions options{.timeLimit = 600, .shouldStop = [] { return true; }};
  const Layout layout = layOut(incidence, options);
  expectValid(layout, incidence, options);
  EXPECT_TRUE(layout.timedOut);
  EXPECT_FALSE(layout.blocks.optimal());
}

}  // namespace
}  // namespace linsets::test
