#include "tie_search/moves.hpp"

#include <gtest/gtest.h>

#include "support/exhaustive.hpp"
#include "support/systems.hpp"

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

}  // namespace
}  // namespace linsets::test
