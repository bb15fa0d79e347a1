#include "pipeline/pipeline.hpp"

#include <gmock/gmock.h>

#include <future>

#include "model/error.hpp"
#include "pipeline/check.hpp"
#include "support/systems.hpp"

namespace linsets::test {
namespace {

std::vector<SetId> firstSetOfEachRow(const Layout& layout) {
  std::vector<SetId> sets;
  for (const Row& row : layout.rows) sets.push_back(row.front().set);
  return sets;
}

TEST(Pipeline, FindsTheThreeBlocksThatAnAuxiliaryColumnOfOnesMisses) {
  EXPECT_EQ(layOut(incidenceOf({{1}, {1, 2}, {0, 1}}, 3)).blocks.count, 3);
}

TEST(Pipeline, LaysOutNothingAndEmptySetsAsNoRows) {
  for (const Incidence& incidence : {Incidence{}, incidenceOf({{}, {}}, 0), incidenceOf({{}}, 2)}) {
    for (const bool circular : {false, true}) {
      const Layout layout = layOut(incidence, {.circular = circular});
      EXPECT_TRUE(layout.rows.empty());
      EXPECT_EQ(layout.blocks.count, 0);
      EXPECT_TRUE(layout.blocks.optimal() && layout.rowCount.optimal());
    }
  }
}

TEST(Pipeline, ACircleSavesTheBlockThatALineMustSplit) {
  const Incidence ring = incidenceOf({{0, 1}, {1, 2}, {2, 3}, {3, 4}, {4, 5}, {0, 5}}, 6);
  EXPECT_EQ(layOut(ring).blocks.count, 7);
  const Layout circle = layOut(ring, {.circular = true});
  EXPECT_EQ(circle.blocks.count, 6);
  EXPECT_EQ(circle.rowCount.count, 2);
}

TEST(Pipeline, OnACircleASetWhoseGapsTieTakesTheArcThatSavesARow) {
  // The columns p, q, r and s. The first set may span p q r, or r s p.
  const Incidence incidence = incidenceOf({{0, 2}, {1}, {0, 1}, {3}, {2}}, 4);
  const Layout layout = layOut(
      incidence, {.circular = true, .pinnedOrder = {ColumnId{0}, ColumnId{1}, ColumnId{2}, ColumnId{3}}});
  EXPECT_EQ(layout.rowCount.count, 2);
  EXPECT_EQ(layout.rowBoundForOrder, 2);
}

TEST(Pipeline, RotatingOrMirroringACircleChangesNoProvedCount) {
  Random random(8);
  for (int trial = 0; trial < 150; ++trial) {
    const Incidence incidence = randomIncidence(random, 6 + random.below(10), 4 + random.below(7), 0.25);
    LayoutOptions options{.style = trial % 2 == 0 ? Style::Linked : Style::Interleaved,
                          .maxPerRow = trial % 3 == 0 ? 3 : 0,
                          .solver = Solver::Exact,
                          .timeLimit = 600,
                          .circular = true};
    for (const ColumnId column : incidence.columns.ids()) options.pinnedOrder.push_back(column);
    const Layout first = layOut(incidence, options);
    for (int turn = 0; turn < 4; ++turn) {
      auto& order = options.pinnedOrder;
      std::rotate(order.begin(), order.begin() + random.below(order.size()), order.end());
      std::reverse(order.begin(), order.end());
      const Layout turned = layOut(incidence, options);
      expectValid(turned, incidence, options);
      EXPECT_EQ(turned.blocks.count, first.blocks.count);
      EXPECT_EQ(turned.rowCount.count, first.rowCount.count) << trial;
      EXPECT_EQ(turned.rowBoundForOrder, turned.rowCount.count) << trial;
    }
  }
}

TEST(Pipeline, SaysWhatIsWrongWithAPinnedOrder) {
  const auto pinning = [](const std::vector<ColumnId>& order) {
    return [order] { layOut(incidenceOf({{0, 1}, {1, 2}}, 3), {.pinnedOrder = order}); };
  };
  EXPECT_THAT(pinning({ColumnId{99}, ColumnId{99}}),
              testing::ThrowsMessage<Error>(testing::HasSubstr("column 99 twice")));
  EXPECT_THAT(pinning({ColumnId{99}}),
              testing::ThrowsMessage<Error>(testing::HasSubstr("no column of this data")));
}

TEST(Pipeline, GivesTheSameLayoutsOnSeveralThreadsAtOnce) {
  Random random(9);
  const Incidence incidence = randomIncidence(random, 30, 50, 0.2);
  const auto solve = [&] {
    const Layout layout = layOut(incidence, {.style = Style::Packed, .timeLimit = 600});
    return std::pair(masksOf(layout.incidence, givenOrder(incidence)), layout.blocks.lowerBound);
  };
  std::vector<std::future<decltype(solve())>> results;
  results.reserve(6);
  for (int thread = 0; thread < 6; ++thread) results.push_back(std::async(std::launch::async, solve));
  const auto alone = solve();
  for (auto& result : results) EXPECT_EQ(result.get(), alone);
}

TEST(Pipeline, WithoutTimeClaimsNoProof) {
  Random random(1);
  const Layout layout = layOut(randomIncidence(random, 20, 60, 0.3), {.timeLimit = 0});
  EXPECT_TRUE(layout.timedOut);
  EXPECT_FALSE(layout.blocks.optimal());
}

TEST(Pipeline, SearchingTiesSavesRowsAndNoBlock) {
  Random random(2);
  const Incidence incidence = randomIncidence(random, 70, 60, 0.04);
  const Layout paper = layOut(incidence, {.timeLimit = 600, .tieSearch = false});
  const Layout searched = layOut(incidence, {.timeLimit = 600});
  EXPECT_EQ(searched.blocks.count, paper.blocks.count);
  EXPECT_LT(searched.rowCount.count, paper.rowCount.count);
}

TEST(Pipeline, ReportsDoNotChangeTheResult) {
  Random random(3);
  const Incidence incidence = randomIncidence(random, 40, 50, 0.06);
  const Layout quiet = layOut(incidence, {.timeLimit = 600});
  const Layout reported = layOut(incidence, {.timeLimit = 600}, [](const Layout&) {});
  EXPECT_EQ(masksOf(quiet.incidence, givenOrder(incidence)),
            masksOf(reported.incidence, givenOrder(incidence)));
  EXPECT_EQ(firstSetOfEachRow(quiet), firstSetOfEachRow(reported));
}

TEST(Pipeline, OrdersRowsAsGivenBySeedOrBySimilarity) {
  const Incidence chain = incidenceOf({{2, 3}, {0, 1}, {4, 5}, {1, 2}, {3, 4}}, 6);
  const auto rows = [&](RowOrder order, std::uint32_t seed) {
    return firstSetOfEachRow(layOut(chain, {.style = Style::Linear, .seed = seed, .rowOrder = order}));
  };
  EXPECT_EQ(rows(RowOrder::Given, 1), (std::vector{SetId{0}, SetId{1}, SetId{2}, SetId{3}, SetId{4}}));
  EXPECT_EQ(rows(RowOrder::Random, 1), rows(RowOrder::Random, 1));
  EXPECT_NE(rows(RowOrder::Random, 1), rows(RowOrder::Random, 2));
  const Layout similar = layOut(chain, {.style = Style::Linear});
  for (int row = 0; row < 5; ++row) EXPECT_EQ(similar.rows[row].front().range.first, row);
}

TEST(Pipeline, RefusesToKeepTogetherAnUnknownSetOrOneThatThePinnedOrderSplits) {
  const Incidence incidence = incidenceOf({{0, 2}, {0, 1}}, 3);
  EXPECT_THROW(layOut(incidence, {.keepTogether = {"nobody"}}), Error);
  EXPECT_THROW(
      layOut(incidence, {.keepTogether = {"S0"}, .pinnedOrder = {ColumnId{0}, ColumnId{1}, ColumnId{2}}}),
      Error);
}

}  // namespace
}  // namespace linsets::test
