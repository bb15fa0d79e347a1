#include "study/orders.hpp"

#include <algorithm>
#include <numeric>

#include "study/streams.hpp"

namespace linsets::study {
namespace {

constexpr int kShuffles = 240;

template <class StyleOrder>
Order trialOrder(const Design& design, const Order& tasks, StyleOrder stylesOf) {
  Order trials;
  for (const int task : tasks) {
    for (int repetition = 0; repetition < design.repetitions; ++repetition) {
      for (const int style : stylesOf(task, repetition)) {
        trials.push_back(design.cellIndex(task, repetition, style));
      }
    }
  }
  return trials;
}

Order shuffled(std::size_t count, Random& random) {
  Order order(count);
  std::iota(order.begin(), order.end(), 0);
  random.shuffle(order);
  return order;
}

}  // namespace

std::vector<Order> balancedLatinSquare(int count) {
  std::vector<Order> rows(count);
  for (int row = 0; row < count; ++row) {
    // The first row zigzags: 0, 1, n - 1, 2, n - 2, ...
    for (int place = 0; place < count; ++place) {
      rows[row].push_back((row + (place % 2 == 1 ? (place + 1) / 2 : count - place / 2)) % count);
    }
  }
  if (count % 2 == 0 || count == 1) return rows;
  for (int row = 0; row < count; ++row) {
    Order reversed = rows[row];
    std::reverse(reversed.begin(), reversed.end());
    rows.push_back(reversed);
  }
  return rows;
}

std::vector<Order> latinOrders(const Design& design) {
  const auto tasks = balancedLatinSquare(static_cast<int>(design.tasks.size()));
  const std::size_t count = design.diagrams.size();
  if (design.between) {
    std::vector<Order> orders;
    for (std::size_t participant = 0; participant < count * tasks.size(); ++participant) {
      orders.push_back(trialOrder(design, tasks[participant / count],
                                  [&](int, int) { return Order{static_cast<int>(participant % count)}; }));
    }
    return orders;
  }
  const auto styles = balancedLatinSquare(static_cast<int>(count));
  std::vector<Order> orders(std::lcm(tasks.size(), styles.size()));
  for (std::size_t participant = 0; participant < orders.size(); ++participant) {
    orders[participant] = trialOrder(
        design, tasks[participant % tasks.size()],
        [&](int task, int repetition) { return styles[(participant + task + repetition) % styles.size()]; });
  }
  return orders;
}

std::vector<Order> shuffledOrders(const Design& design) {
  Random random = streamFor(design.seed, Purpose::Orders);
  std::vector<Order> orders(kShuffles);
  const std::size_t count = design.diagrams.size();
  for (std::size_t row = 0; row < orders.size(); ++row) {
    orders[row] = trialOrder(design, shuffled(design.tasks.size(), random), [&](int, int) {
      return design.between ? Order{static_cast<int>(row % count)} : shuffled(count, random);
    });
  }
  return orders;
}

}  // namespace linsets::study
