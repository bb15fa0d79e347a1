// Each exact method alone, from a row per set and with no bound to help it.
#include <gtest/gtest.h>

#include "pack/bounds.hpp"
#include "pack/dsatur.hpp"
#include "pack/ilp.hpp"
#include "pack/matching.hpp"
#include "pack/pack.hpp"
#include "support/exhaustive.hpp"
#include "support/systems.hpp"

namespace linsets::test {
namespace {

constexpr std::int64_t kPlenty = 1'000'000'000'000;

enum class Method { Ilp, Backtracking, Matching };

pack::Packing solve(Method method, const Incidence& incidence, const pack::Rules& rules,
                    int startingRows = 0) {
  const Deadline deadline(600);
  const pack::Problem problem(Matrix(incidence), givenOrder(incidence), rules);
  const pack::Conflicts conflicts = pack::conflictsOf(problem, deadline).value();
  const Indices clique = pack::largeClique(conflicts, problem.sets(), deadline);
  pack::Packing best{firstIndices(problem.sets()), problem.sets(), countOf(clique)};
  if (startingRows > 0) best.rows = startingRows;
  if (method == Method::Ilp) pack::solveIlp(conflicts, clique, best, kPlenty, deadline);
  if (method == Method::Backtracking) pack::backtrack(conflicts, clique, best, kPlenty, deadline);
  if (method == Method::Matching) pack::matchPairs(conflicts, best, deadline);
  EXPECT_TRUE(best.proved());
  return best;
}

void expectFewestRows(Method method, const Incidence& incidence, const pack::Rules& rules) {
  const LayoutOptions options{.style = rules.style, .maxPerRow = rules.maxPerRow, .circular = rules.circular};
  std::vector<Mask> sets = masksOf(incidence, givenOrder(incidence));
  std::erase(sets, 0);
  const pack::Packing packing = solve(method, incidence, rules);
  EXPECT_EQ(packing.rows, fewestRows(sets, incidence.columns.size(), options, false));
  for (const Indices& row : packing.setsInRows()) {
    std::vector<Mask> members;
    for (const int set : row) members.push_back(sets[set]);
    EXPECT_EQ(fewestRows(members, incidence.columns.size(), options, false), 1);
  }
}

TEST(ExactPacking, EachMethodEqualsExhaustiveSearch) {
  Random random(5);
  for (int trial = 0; trial < 15; ++trial) {
    const Incidence incidence = randomIncidence(random, 8, 14, 0.18);
    for (const Style style : {Style::Packed, Style::Linked, Style::Interleaved}) {
      for (const bool circular : {false, true}) {
        expectFewestRows(Method::Matching, incidence, {style, 2, circular});
        for (const int bound : {0, 2, 3}) {
          expectFewestRows(Method::Ilp, incidence, {style, bound, circular});
          expectFewestRows(Method::Backtracking, incidence, {style, bound, circular});
        }
      }
    }
  }
}

TEST(Ilp, ProvesTheChromaticNumbersOfMycielskisGraphsWhereCliquesGiveTwo) {
  for (const int colours : {4, 5}) {
    EXPECT_EQ(solve(Method::Ilp, mycielski(colours), {}, colours + 2).lowerBound, colours);
  }
}

TEST(Ilp, TheBoundOnSetsPerRowBindsBeyondCounting) {
  // A star: its centre needs a row of its own, and its four leaves then need two.
  const Incidence star = incidenceOfGraph(5, {{0, 1}, {0, 2}, {0, 3}, {0, 4}});
  EXPECT_EQ(solve(Method::Ilp, star, {Style::Packed, 0}).rows, 2);
  EXPECT_EQ(solve(Method::Ilp, star, {Style::Packed, 3}).rows, 3);
}

TEST(Ilp, TheLimitOfTwoRangesBinds) {
  // Sets 0, 1 and 2 are nested and meet none of each other; set 3 meets them all.
  const Incidence nested = incidenceOf({{0, 5}, {1, 4}, {2, 3}, {3, 4, 5}}, 6);
  EXPECT_EQ(solve(Method::Ilp, nested, {Style::Packed}).rows, 2);
  EXPECT_EQ(solve(Method::Ilp, nested, {Style::Interleaved}).rows, 3);
}

TEST(Sweep, IsOptimalForTheStraightUnboundedLinkedStyle) {
  Random random(6);
  for (int trial = 0; trial < 50; ++trial) {
    const Incidence incidence = randomIncidence(random, 9, 20, 0.1);
    const Indices order = givenOrder(incidence);
    const pack::Packing packing = pack::firstPacking({Matrix(incidence), order, {Style::Linked}});
    EXPECT_TRUE(packing.proved());
    EXPECT_EQ(packing.rows, fewestRows(masksOf(incidence, order), order.size(), {.style = Style::Linked}));
  }
}

TEST(Lanes, AnOddChainOfArcsCannotShareARingThoughOnlyTwoCoverAnyColumn) {
  // The last three sets only make the columns differ.
  const Incidence incidence = incidenceOf({{0, 3}, {2, 5}, {1, 4}, {0}, {1}, {2}}, 6);
  pack::Problem problem(Matrix(incidence), givenOrder(incidence), {Style::Interleaved, 0, true});
  problem.ranges = {{0, 3}, {2, 5}, {4, 1}};
  Indices lanes(3);
  EXPECT_TRUE(pack::assignLanes(problem, {0, 1}, lanes));
  EXPECT_FALSE(pack::assignLanes(problem, {0, 1, 2}, lanes));
}

}  // namespace
}  // namespace linsets::test
