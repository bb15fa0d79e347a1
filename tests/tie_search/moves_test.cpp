#include "tie_search/moves.hpp"

#include <gtest/gtest.h>

#include "support/exhaustive.hpp"
#include "support/systems.hpp"
#include "tie_search/barycentres.hpp"
#include "tie_search/line_anneal.hpp"
#include "tie_search/line_profile.hpp"

namespace linsets::test {
namespace {

double sumOfCubedDepths(const std::vector<Mask>& sets, std::size_t columns, bool circular) {
  std::vector<int> depths(columns);
  for (const Mask set : sets) {
    const Mask span = spanOf(set, columns, circular);
    for (std::size_t at = 0; at < columns; ++at) depths[at] += static_cast<int>(span >> at & 1);
  }
  double sum = 0;
  for (const int depth : depths) sum += depth * depth * depth;
  return sum;
}

TEST(Moves, PredictTheBlocksSavedAndTheCostAsARecountFindsThem) {
  for (const bool circular : {false, true}) {
    Random random(4);
    const Incidence incidence = randomIncidence(random, 20, 25, 0.12);
    const std::size_t columns = incidence.columns.size();
    const Matrix matrix(incidence);
    const order::Graph graph(matrix, Indices(matrix.sets(), 1), circular);
    tie_search::Profile profile(matrix, circular);
    profile.setPower(3);
    tie_search::Moves moves(graph, profile, random);
    int blocks = blocksOf(masksOf(incidence, profile.order()), columns, circular);
    tie_search::Move move;
    for (int made = 0; made < 300;) {
      if (!moves.draw(move)) continue;
      profile.weigh(move.start, move.stretch);
      if (random.below(2) == 0) continue;
      profile.apply(move.start, move.stretch);
      moves.follow(move);
      ++made;
      const auto sets = masksOf(incidence, profile.order());
      ASSERT_GE(move.gain, 0);
      ASSERT_EQ(blocks -= move.gain, blocksOf(sets, columns, circular));
      ASSERT_EQ(profile.cost(), sumOfCubedDepths(sets, columns, circular));
    }
  }
}

TEST(LineProfile, MakesExactlyTheShiftsThatARecountAllows) {
  Random random(5);
  const Incidence incidence = randomIncidence(random, 20, 25, 0.12);
  const Matrix matrix(incidence);
  const int columns = matrix.columns();
  tie_search::LineProfile profile(matrix, givenOrder(incidence));
  profile.setPower(3);
  for (int trial = 0; trial < 3000; ++trial) {
    const int first = random.below(columns);
    const int last = std::min(columns, first + 1 + random.below(6));
    const int to = random.below(columns + 1);
    const order::Shift shift{first, last, to >= first && to <= last ? first : to, random.below(2) == 0};
    Indices shifted = profile.order();
    shift.applyTo(shifted);
    const double cost = sumOfCubedDepths(masksOf(incidence, shifted), columns, false);
    ASSERT_FALSE(profile.tryShift(shift, cost - profile.cost() - 0.5));
    ASSERT_TRUE(profile.tryShift(shift, cost - profile.cost()));
    ASSERT_EQ(profile.order(), shifted);
    ASSERT_EQ(profile.cost(), cost);
  }
}

TEST(Barycentres, UntangleAShuffledChainAndAddNoBlock) {
  // Set i joins the places i and i + 1 of a chain, whose columns are listed in steps of 37.
  Lists lists(100);
  for (int set = 0; set < 100; ++set) lists[set] = {set * 37 % 101, (set + 1) * 37 % 101};
  const Matrix matrix(incidenceOf(lists, 101));
  const order::Graph graph(matrix, Indices(matrix.sets(), 1), false);
  const Indices given = firstIndices(graph.size());
  Random random(7);
  const Indices order = tie_search::orderByBarycentres(graph, random, Deadline(600));
  EXPECT_TRUE(std::is_permutation(order.begin(), order.end(), given.begin(), given.end()));
  EXPECT_GE(graph.weightOf(order), graph.weightOf(given));
  EXPECT_LT(3 * tie_search::LineProfile(matrix, order).deepest(),
            tie_search::LineProfile(matrix, given).deepest());
}

TEST(AnnealLine, LowersTheDepthAndAddsNoBlock) {
  Random random(6);
  Lists lists(100);
  for (int set = 0; set < 100; ++set) lists[set] = {set, 100 + set % 20};
  const Matrix matrix(incidenceOf(lists, 120));
  const order::Graph graph(matrix, Indices(matrix.sets(), 1), false);
  const tie_search::Annealed annealed = tie_search::annealLine(graph, 2'000'000, 0, random, Deadline(600));
  // Twenty stars of five sets each, which is also the depth at their centres.
  EXPECT_EQ(annealed.deepest, 5);
  EXPECT_EQ(tie_search::LineProfile(matrix, annealed.order).deepest(), 5);
  EXPECT_EQ(graph.weightOf(annealed.order), 40);
}

}  // namespace
}  // namespace linsets::test
