#include <tuple>

#include "model/error.hpp"
#include "pipeline/check.hpp"
#include "pipeline/pipeline.hpp"
#include "support/systems.hpp"

namespace linsets::test {
namespace {

constexpr int kNone = 1000;

struct Best {
  int blocks = kNone;
  int rowsAmongTies = kNone;
  int rowsInAnyOrder = kNone;
};

Best tryEverything(const Incidence& incidence, const LayoutOptions& options,
                   const std::vector<int>& together) {
  Best best;
  std::vector<int> order = givenOrder(incidence);
  do {
    const auto sets = masksOf(incidence, order);
    const int blocks = blocksOf(sets, order.size(), options.circular);
    const int rows = fewestRows(sets, order.size(), options);
    best.rowsInAnyOrder = std::min(best.rowsInAnyOrder, rows);
    const auto isSplit = [&](int set) { return blocksOf(sets[set], order.size(), options.circular) > 1; };
    if (std::any_of(together.begin(), together.end(), isSplit)) continue;
    if (std::pair(blocks, rows) < std::pair(best.blocks, best.rowsAmongTies)) {
      best.blocks = blocks;
      best.rowsAmongTies = rows;
    }
  } while (std::next_permutation(order.begin(), order.end()));
  return best;
}

class EveryVariant : public testing::TestWithParam<std::tuple<Style, int, bool>> {
 protected:
  static LayoutOptions variant() {
    const auto [style, bound, circular] = GetParam();
    return {
        .style = style, .maxPerRow = bound, .solver = Solver::Exact, .timeLimit = 600, .circular = circular};
  }

  Random random{static_cast<std::uint64_t>(10 * static_cast<int>(variant().style) + variant().maxPerRow)};
};

TEST_P(EveryVariant, BlocksAndRowsEqualExhaustiveSearch) {
  for (int trial = 0; trial < 16; ++trial) {
    SCOPED_TRACE(trial);
    const Incidence incidence = randomIncidence(random, 2 + random.below(6), 3 + random.below(4), 0.35);
    const Layout layout = layOut(incidence, variant());
    const Best best = tryEverything(incidence, variant(), {});
    expectValid(layout, incidence, variant());
    EXPECT_EQ(layout.blocks.count, best.blocks);
    EXPECT_TRUE(layout.blocks.optimal());
    EXPECT_EQ(layout.rowCount.count, best.rowsAmongTies);
    EXPECT_LE(layout.rowCount.lowerBound, best.rowsInAnyOrder);
  }
}

TEST_P(EveryVariant, KeepsSetsTogetherWithTheFewestBlocksOrSaysThatItCannot) {
  for (int trial = 0; trial < 8; ++trial) {
    SCOPED_TRACE(trial);
    const Incidence incidence = randomIncidence(random, 6, 6, 0.45);
    LayoutOptions options = variant();
    std::vector<int> together;
    for (int set = random.below(4); set < 5; ++set) {
      together.push_back(set);
      options.keepTogether.push_back("S" + std::to_string(set));
    }
    const Best best = tryEverything(incidence, options, together);
    if (best.blocks == kNone) {
      EXPECT_THROW(layOut(incidence, options), Error);
      continue;
    }
    const Layout layout = layOut(incidence, options);
    expectValid(layout, incidence, options);
    EXPECT_EQ(layout.blocks.count, best.blocks);
    EXPECT_TRUE(layout.blocks.optimal());
    const auto sets = masksOf(layout.incidence, givenOrder(incidence));
    for (const int set : together)
      EXPECT_LE(blocksOf(sets[set], incidence.columns.size(), options.circular), 1);
  }
}

TEST_P(EveryVariant, RowsForAPinnedOrderAreTheFewestAndProved) {
  for (int trial = 0; trial < 12; ++trial) {
    SCOPED_TRACE(trial);
    const Incidence incidence = randomIncidence(random, 9, 16, 0.15);
    std::vector<int> order = givenOrder(incidence);
    random.shuffle(order);
    LayoutOptions options = variant();
    for (const int column : order) options.pinnedOrder.push_back(static_cast<ColumnId>(column));
    const Layout layout = layOut(incidence, options);
    expectValid(layout, incidence, options);
    EXPECT_EQ(masksOf(layout.incidence, givenOrder(incidence)), masksOf(incidence, order));
    EXPECT_EQ(layout.rowCount.count, fewestRows(masksOf(incidence, order), order.size(), options));
    EXPECT_EQ(layout.rowBoundForOrder, layout.rowCount.count);
  }
}

TEST_P(EveryVariant, EveryReportAndEveryResultIsValidWhateverTheTimeLimit) {
  const Incidence incidence = randomIncidence(random, 45, 60, 0.05);
  for (const double seconds : {0.0, 0.002, 0.05}) {
    LayoutOptions options = variant();
    options.timeLimit = seconds;
    int reports = 0;
    const auto check = [&](const Layout& layout) {
      expectValid(layout, incidence, options);
      ++reports;
    };
    check(layOut(incidence, options, check));
    EXPECT_GE(reports, 2);
  }
}

INSTANTIATE_TEST_SUITE_P(Pipeline, EveryVariant,
                         testing::Combine(testing::Values(Style::Linear, Style::Packed, Style::Linked,
                                                          Style::Interleaved),
                                          testing::Values(0, 1, 2, 3), testing::Bool()));

}  // namespace
}  // namespace linsets::test
