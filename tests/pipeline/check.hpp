#pragma once

#include <gtest/gtest.h>

#include <map>

#include "support/exhaustive.hpp"

namespace linsets::test {

/// Recounts a layout of at most 63 columns from its own columns and rows.
inline void expectValid(const Layout& layout, const Incidence& input, const LayoutOptions& options) {
  const std::size_t columns = input.columns.size();
  std::map<ColumnId, std::vector<SetId>> shown;
  for (const Column& column : layout.incidence.columns) shown[column.sources.at(0)] = column.sets;
  ASSERT_EQ(layout.incidence.columns.size(), columns);
  for (const ColumnId column : input.columns.ids()) ASSERT_EQ(shown.at(column), input.columns[column].sets);

  std::vector<Mask> unplaced = masksOf(layout.incidence, givenOrder(input));
  EXPECT_EQ(layout.blocks.count, blocksOf(unplaced, columns, options.circular));
  EXPECT_EQ(layout.rowCount.count, static_cast<int>(layout.rows.size()));
  EXPECT_LE(layout.blocks.lowerBound, layout.blocks.count);
  EXPECT_LE(layout.rowCount.lowerBound, layout.rowBoundForOrder);
  EXPECT_LE(layout.rowBoundForOrder, layout.rowCount.count);
  for (const Row& row : layout.rows) {
    EXPECT_FALSE(row.empty());
    const int most = options.style == Style::Linear ? 1 : options.maxPerRow;
    EXPECT_TRUE(most == 0 || static_cast<int>(row.size()) <= most);
    Mask blocks = 0;
    std::map<Link, Mask> links;
    for (const PlacedSet& placed : row) {
      const Mask set = unplaced.at(indexOf(placed.set));
      unplaced[indexOf(placed.set)] = 0;
      ASSERT_NE(set, 0U) << "an empty or repeated set";
      EXPECT_EQ(blocks & set, 0U);
      blocks |= set;
      Mask span = Mask{1} << placed.range.last;
      for (int at = placed.range.first; at != placed.range.last; at = (at + 1) % static_cast<int>(columns)) {
        span |= Mask{1} << at;
      }
      const std::vector<Mask> shortest = spansOf(set, columns, options.circular);
      EXPECT_EQ(std::count(shortest.begin(), shortest.end(), span), 1);
      EXPECT_EQ(placed.link == Link::Center, options.style == Style::Linked);
      EXPECT_EQ(placed.link == Link::Top || placed.link == Link::Bottom, options.style == Style::Interleaved);
      EXPECT_TRUE(placed.link == Link::None || (links[placed.link] & span) == 0);
      links[placed.link] |= span;
    }
  }
  EXPECT_EQ(unplaced, std::vector<Mask>(unplaced.size(), 0));
}

}  // namespace linsets::test
