#include "pipeline/pipeline.hpp"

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
