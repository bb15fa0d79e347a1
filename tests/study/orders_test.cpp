#include "study/orders.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <map>
#include <numeric>
#include <set>

namespace linsets::study {
namespace {

using Counts = std::map<std::pair<int, int>, int>;

void expectEven(const Counts& counts, std::size_t kinds) {
  EXPECT_EQ(counts.size(), kinds);
  for (const auto& [kind, count] : counts) EXPECT_EQ(count, counts.begin()->second);
}

void expectBalanced(const std::vector<Order>& rows, std::size_t items) {
  Counts places;
  Counts successions;
  for (const Order& row : rows) {
    ASSERT_EQ(std::set<int>(row.begin(), row.end()).size(), items);
    for (std::size_t place = 0; place < row.size(); ++place) {
      ++places[{place, row[place]}];
      if (place > 0) ++successions[{row[place - 1], row[place]}];
    }
  }
  expectEven(places, items * items);
  expectEven(successions, items * (items - 1));
}

TEST(Orders, ALatinSquareBalancesPlacesAndSuccessions) {
  for (int count = 1; count <= 9; ++count) expectBalanced(balancedLatinSquare(count), count);
}

TEST(Orders, TwentyParticipantsBalanceTheTasksAndEachTasksStyles) {
  const std::vector<Order> orders = latinOrders({});
  ASSERT_EQ(orders.size(), 20U);
  std::vector<Order> tasks;
  std::map<int, std::vector<Order>> stylesOfTask;
  for (const Order& order : orders) {
    Order& taskOrder = tasks.emplace_back();
    for (std::size_t place = 0; place < order.size(); ++place) {
      const int task = order[place] / 4;
      if (place % 4 == 0) {
        taskOrder.push_back(task);
        stylesOfTask[task].emplace_back();
      }
      ASSERT_EQ(task, taskOrder.back());
      stylesOfTask[task].back().push_back(order[place] % 4);
    }
  }
  expectBalanced(tasks, 5);
  for (const auto& [task, styles] : stylesOfTask) expectBalanced(styles, 4);
}

TEST(Orders, ShufflesHoldEveryTrialOnceAndFollowTheSeed) {
  const Design design{.repetitions = 3, .seed = 7};
  std::vector<Order> orders = shuffledOrders(design);
  EXPECT_EQ(orders, shuffledOrders(design));
  EXPECT_NE(orders, shuffledOrders({.repetitions = 3, .seed = 8}));
  EXPECT_EQ(std::set<Order>(orders.begin(), orders.end()).size(), orders.size());
  Order all(60);
  std::iota(all.begin(), all.end(), 0);
  for (Order& order : orders) {
    std::sort(order.begin(), order.end());
    EXPECT_EQ(order, all);
  }
}

}  // namespace
}  // namespace linsets::study
