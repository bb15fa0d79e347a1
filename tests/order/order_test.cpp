#include "order/order.hpp"

#include <gtest/gtest.h>

#include "order/branch_and_cut.hpp"
#include "order/consecutive.hpp"
#include "order/held_karp.hpp"
#include "support/exhaustive.hpp"
#include "support/systems.hpp"

namespace linsets::test {
namespace {

class Order : public testing::TestWithParam<bool> {
 protected:
  const bool circular = GetParam();
  const Deadline deadline{600};
  Random random{7};

  int recount(const Incidence& incidence, const Indices& order) const {
    EXPECT_TRUE(std::is_permutation(order.begin(), order.end(), givenOrder(incidence).begin()));
    return blocksOf(masksOf(incidence, order), order.size(), circular);
  }
};

TEST_P(Order, EqualsDynamicProgrammingAndIsProved) {
  for (int trial = 0; trial < 120; ++trial) {
    const Incidence incidence = randomIncidence(random, 4 + random.below(20), 11, 0.1 + 0.6 * random.unit());
    const int fewest = fewestBlocks(incidence, circular);
    for (const bool forStudy : {false, true}) {
      const auto proved =
          order::orderColumns(Matrix(incidence), {.circular = circular, .forStudy = forStudy}, deadline);
      EXPECT_EQ(recount(incidence, proved.columns), fewest);
      EXPECT_EQ(proved.cost.count, fewest);
      EXPECT_EQ(proved.cost.lowerBound, fewest);
    }
    const auto quick = order::orderColumns(Matrix(incidence), {order::Effort::Heuristic, circular}, deadline);
    EXPECT_EQ(recount(incidence, quick.columns), quick.cost.count);
    EXPECT_LE(quick.cost.lowerBound, fewest);
  }
}

TEST_P(Order, BranchAndCutPricesInEveryEdgeThatItNeeds) {
  for (int trial = 0; trial < 80; ++trial) {
    const Incidence incidence = randomIncidence(random, 30, 12, 0.1 + 0.4 * random.unit());
    const Matrix matrix(incidence);
    const order::Graph graph(matrix, Indices(matrix.sets(), 1), circular);
    order::Incumbent best{.bound = graph.unbrokenWeight()};
    best.offer(graph, givenOrder(incidence));
    order::branchAndCut({graph, best, random, deadline, [] {}}, {std::vector<Indices>(graph.size())},
                        INT64_MAX);
    EXPECT_TRUE(best.proved());
    EXPECT_EQ(recount(incidence, best.order), fewestBlocks(incidence, circular));
  }
}

TEST_P(Order, HeldKarpBoundsEveryOrderAndComesClose) {
  int gaps = 0;
  for (int trial = 0; trial < 80; ++trial) {
    const Incidence incidence = randomIncidence(random, 30, 12, 0.1 + 0.4 * random.unit());
    const Matrix matrix(incidence);
    const order::Graph graph(matrix, Indices(matrix.sets(), 1), circular);
    const Indices start = givenOrder(incidence);
    const order::Weight most =
        graph.weightOf(start) + recount(incidence, start) - fewestBlocks(incidence, circular);
    order::HeldKarp dual(graph, deadline);
    for (const double step : {0.5, 0.1, 0.02}) {
      EXPECT_GE(dual.price(deadline), most);
      dual.descend(100, step, step / 10, 0, deadline);
    }
    EXPECT_GE(dual.price(deadline), most);
    gaps += static_cast<int>(dual.price(deadline) - most);
  }
  EXPECT_LT(gaps, 16);
}

TEST_P(Order, PenaltiesAndBranchAndCutAloneProveTheSameOptimumOfDenseData) {
  for (int trial = 0; trial < 6; ++trial) {
    const Matrix matrix(randomIncidence(random, 25, 110, 0.1 + 0.05 * trial));
    const order::Graph graph(matrix, Indices(matrix.sets(), 1), circular);
    order::Incumbent best{.bound = graph.unbrokenWeight()};
    best.offer(graph, firstIndices(graph.size()));
    order::branchAndCut({graph, best, random, deadline, [] {}}, order::nearestCandidates(graph, deadline),
                        INT64_MAX);
    const int fewest = order::countBlocks(matrix, best.order, circular);
    const Bounded proved = order::orderColumns(matrix, {.circular = circular}, deadline).cost;
    EXPECT_EQ(proved.count, fewest);
    EXPECT_EQ(proved.lowerBound, fewest);
    EXPECT_LE(order::orderColumns(matrix, {order::Effort::Heuristic, circular}, deadline).cost.lowerBound,
              fewest);
  }
}

TEST_P(Order, PenaltiesAloneProveMostSparseDataAtTheRelaxationsOptimum) {
  constexpr int kTrials = 40;
  int proved = 0;
  for (int trial = 0; trial < kTrials; ++trial) {
    const Matrix matrix(randomIncidence(random, 60, 70, 0.03));
    const Bounded relaxed =
        order::orderColumns(matrix, {.circular = circular, .forStudy = true}, deadline).cost;
    const Bounded penalised =
        order::orderColumns(matrix, {order::Effort::Heuristic, circular}, deadline).cost;
    ASSERT_TRUE(relaxed.optimal());
    EXPECT_LE(penalised.lowerBound, relaxed.count);
    EXPECT_GE(penalised.count, relaxed.count);
    proved += penalised.optimal() ? 1 : 0;
  }
  EXPECT_GT(proved, kTrials * 3 / 4);
}

TEST_P(Order, ProvesTheSameOptimumHoweverTheColumnsAreNumbered) {
  for (int trial = 0; trial < 25; ++trial) {
    const Matrix matrix(randomIncidence(random, 60, 60, 0.3));
    Indices shuffled = firstIndices(matrix.columns());
    random.shuffle(shuffled);
    std::vector<Indices> renamed = matrix.select(shuffled).setsOf;
    for (Indices& sets : renamed) {
      for (int& set : sets) set = matrix.sets() - 1 - set;
      std::reverse(sets.begin(), sets.end());
    }
    const auto one = order::orderColumns(matrix, {.circular = circular}, deadline);
    const auto other =
        order::orderColumns({renamed, matrix.sets()}, {.circular = circular, .seed = 2}, deadline);
    EXPECT_TRUE(one.cost.optimal() && other.cost.optimal());
    EXPECT_EQ(one.cost.count, other.cost.count);
  }
}

TEST_P(Order, FindsAConsecutiveOrderExactlyWhenOneExists) {
  int found = 0;
  for (int trial = 0; trial < 1500; ++trial) {
    const Incidence incidence = randomIncidence(random, 2 + random.below(6), 8, 0.15 + 0.6 * random.unit());
    const Matrix matrix(incidence);
    const auto order = order::consecutiveOrder(matrix, firstIndices(matrix.sets()), circular);
    ASSERT_EQ(order.has_value(), fewestBlocks(incidence, circular) == matrix.sets()) << trial;
    if (!order) continue;
    EXPECT_EQ(recount(incidence, *order), matrix.sets());
    ++found;
  }
  EXPECT_GT(found, 300);
}

TEST_P(Order, KeepsHiddenIntervalsTogetherAmongOtherSets) {
  for (int trial = 0; trial < 40; ++trial) {
    Indices hidden = firstIndices(40);
    random.shuffle(hidden);
    Lists lists(24);
    for (int set = 0; set < 24; ++set) {
      const int length = 2 + random.below(12);
      const int start = random.below(circular ? 40 : 41 - length);
      for (int i = 0; i < length; ++i)
        lists[set].push_back(set < 12 ? hidden[(start + i) % 40] : random.below(40));
      std::sort(lists[set].begin(), lists[set].end());
      lists[set].erase(std::unique(lists[set].begin(), lists[set].end()), lists[set].end());
    }
    const Incidence incidence = incidenceOf(lists, 40);
    for (const order::Effort effort : {order::Effort::Quick, order::Effort::Proof}) {
      const auto result =
          order::orderColumns(Matrix(incidence), {effort, circular, firstIndices(12)}, deadline);
      const auto sets = masksOf(incidence, result.columns);
      for (int set = 0; set < 12; ++set) EXPECT_EQ(blocksOf(sets[set], result.columns.size(), circular), 1);
      EXPECT_TRUE(effort == order::Effort::Quick || result.cost.optimal());
    }
  }
}

INSTANTIATE_TEST_SUITE_P(LineAndCircle, Order, testing::Bool());

}  // namespace
}  // namespace linsets::test
