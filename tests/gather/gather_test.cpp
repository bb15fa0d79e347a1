#include <cmath>
#include <tuple>

#include "gather/arrangement.hpp"
#include "pipeline/check.hpp"
#include "pipeline/pipeline.hpp"
#include "support/systems.hpp"

namespace linsets::test {
namespace {

/// The definition, with every column tried as each set's centre.
double spreadByDefinition(const Incidence& incidence, const std::vector<int>& order, bool circular) {
  std::vector<double> middles;
  double length = 0;
  for (const int column : order) {
    const Column& shown = incidence.columns[ColumnId(column)];
    const double size = shown.sets.empty() ? 0 : static_cast<double>(shown.size);
    middles.push_back(length + size / 2);
    length += size;
  }
  double sum = 0;
  double memberships = 0;
  for (const Mask set : masksOf(incidence, order)) {
    double least = 1e18;
    for (const double& centre : middles) {
      double distances = 0;
      for (std::size_t at = 0; at < order.size(); ++at) {
        const double apart = std::abs(middles[at] - centre);
        const auto size = static_cast<double>((set >> at & 1) * incidence.columns[ColumnId(order[at])].size);
        distances += size * (circular ? std::min(apart, length - apart) : apart);
        if (&centre == middles.data()) memberships += size;
      }
      least = std::min(least, distances);
    }
    sum += least;
  }
  return memberships > 0 ? sum / memberships / length : 0;
}

Incidence withSizes(Incidence incidence, Random& random) {
  for (Column& column : incidence.columns) column.size = 1 + random.below(1 << random.below(7));
  return incidence;
}

TEST(Arrangement, PredictsEveryShiftsChangeInCost) {
  Random random(1);
  constexpr int kNodes = 12;
  gather::Lengths widths;
  std::vector<gather::Spring> springs;
  for (int node = 0; node < kNodes; ++node) {
    widths.push_back(random.below(4));
    for (int i = 0; i < 3; ++i)
      springs.push_back({node, (node + 1 + random.below(kNodes - 1)) % kNodes, 1.0 + i});
  }
  gather::Arrangement line(widths, firstIndices(kNodes));
  line.setSprings(springs);
  for (int trial = 0; trial < 2000; ++trial) {
    const int first = random.below(kNodes);
    const int last = first + 1 + random.below(kNodes - first);
    const int to = random.below(kNodes + 1);
    const gather::Shift shift{first, last, to >= first && to <= last ? first : to, random.below(2) == 0};
    line.apply(shift, line.costChange(shift));
    gather::Lengths middles(kNodes);
    double end = 0;
    for (const int node : line.order()) middles[node] = (end += widths[node]) - widths[node] / 2;
    double cost = 0;
    for (const auto [a, b, weight] : springs) cost += weight * std::abs(middles[a] - middles[b]);
    ASSERT_DOUBLE_EQ(line.cost(), cost);
  }
}

class Gathered : public testing::TestWithParam<std::tuple<Style, bool>> {
 protected:
  static LayoutOptions variant(ColumnOrder order, double extraBlocks = 30) {
    const auto [style, circular] = GetParam();
    return {.style = style,
            .timeLimit = 600,
            .circular = circular,
            .columnOrder = order,
            .extraBlocks = extraBlocks};
  }

  Random random{static_cast<std::uint64_t>(std::get<0>(GetParam()))};
};

TEST_P(Gathered, StaysWithinItsBudgetAndBelowTheSpreadOfTheFewestBlocks) {
  for (const double extra : {0.0, 10.0, 30.0}) {
    const Incidence incidence = withSizes(randomIncidence(random, 10, 22, 0.18), random);
    const Layout fewest = layOut(incidence, variant(ColumnOrder::Blocks));
    const LayoutOptions options = variant(ColumnOrder::Gathered, extra);
    const auto check = [&](const Layout& layout) {
      expectValid(layout, incidence, options);
      EXPECT_NEAR(layout.spread,
                  spreadByDefinition(layout.incidence, givenOrder(incidence), options.circular), 1e-9);
    };
    const Layout layout = layOut(incidence, options, check);
    check(layout);
    EXPECT_EQ(layout.columnOrder, ColumnOrder::Gathered);
    EXPECT_EQ(layout.blocks.lowerBound, fewest.blocks.count);
    EXPECT_LE(layout.blocks.count, fewest.blocks.count * (100 + extra) / 100);
    EXPECT_LE(layout.spread, fewest.spread + 1e-9);
    EXPECT_FALSE(layout.timedOut);
  }
}

TEST_P(Gathered, KeepsSetsTogether) {
  for (int trial = 0; trial < 2; ++trial) {
    const Incidence incidence = withSizes(randomIncidence(random, 8, 24, 0.35), random);
    LayoutOptions options = variant(ColumnOrder::Gathered, 200);
    options.keepTogether = {"S0", "S1"};
    const auto sets = masksOf(layOut(incidence, options).incidence, givenOrder(incidence));
    for (const int set : {0, 1})
      EXPECT_EQ(blocksOf(sets[set], incidence.columns.size(), options.circular), 1);
  }
}

INSTANTIATE_TEST_SUITE_P(EveryStyle, Gathered,
                         testing::Combine(testing::Values(Style::Linear, Style::Packed, Style::Linked,
                                                          Style::Interleaved),
                                          testing::Bool()));

TEST(GatheredOnALine, ComesCloseToTheLowestSpreadOfAllOrdersWithinTheBudget) {
  Random random(5);
  double found = 0;
  double lowest = 0;
  for (int trial = 0; trial < 12; ++trial) {
    const Incidence incidence = withSizes(randomIncidence(random, 6, 6, 0.4), random);
    const Layout layout =
        layOut(incidence, {.style = Style::Linear, .timeLimit = 600, .columnOrder = ColumnOrder::Gathered});
    double least = 1;
    std::vector<int> order = givenOrder(incidence);
    do {
      if (10 * blocksOf(masksOf(incidence, order), order.size(), false) > 13 * layout.blocks.lowerBound)
        continue;
      least = std::min(least, spreadByDefinition(incidence, order, false));
    } while (std::next_permutation(order.begin(), order.end()));
    found += layout.spread;
    lowest += least;
  }
  EXPECT_LT(found, 1.03 * lowest);
}

TEST(GatheredOnALine, LaysOutNothingEmptySetsAndColumnsOfSizeZero) {
  Incidence weightless = incidenceOf({{0, 1}, {1, 2}, {0, 2, 3}}, 4);
  for (Column& column : weightless.columns) column.size = 0;
  for (const Incidence& incidence : {Incidence{}, incidenceOf({{}}, 2), weightless}) {
    EXPECT_EQ(
        layOut(incidence, {.rowOrder = RowOrder::Position, .columnOrder = ColumnOrder::Gathered}).spread, 0);
  }
}

}  // namespace
}  // namespace linsets::test
