#include "gather/set_order.hpp"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <utility>

#include "gather/arrangement.hpp"

namespace linsets::gather {
namespace {

/// In a column of many sets, each gets a spring to this many of the others.
constexpr int kMostPartners = 6;
constexpr int kSetOrderStages = 40;

/// A column of k sets costs about its width times the sum of their distances, over k - 1.
std::vector<Spring> springsBetweenSets(const Matrix& matrix, const Lengths& widths, Random& random) {
  std::vector<Spring> springs;
  Lengths weights(matrix.sets());
  Indices partners;
  for (int set = 0; set < matrix.sets(); ++set) {
    for (const int column : matrix.columnsOf[set]) {
      const Indices& sets = matrix.setsOf[column];
      const auto later = std::upper_bound(sets.begin(), sets.end(), set);
      const int count = static_cast<int>(sets.end() - later);
      const int taken = widths[column] > 0 ? std::min(count, kMostPartners) : 0;
      for (int i = 0; i < taken; ++i) {
        const int other = later[taken == count ? i : random.below(count)];
        if (weights[other] == 0) partners.push_back(other);
        weights[other] += widths[column] * count / taken / (countOf(sets) - 1);
      }
    }
    for (const int other : partners) springs.push_back({set, other, std::exchange(weights[other], 0)});
    partners.clear();
  }
  return springs;
}

/// Moves each set to the mean rank of its partners, again and again, which finds the coarse structure.
Indices barycentreOrder(int sets, const std::vector<Spring>& springs, Random& random,
                        const Deadline& deadline) {
  Indices order = firstIndices(sets);
  random.shuffle(order);
  Lengths rank(sets);
  for (int round = 0; round < 30 && !deadline.passed(); ++round) {
    for (int at = 0; at < sets; ++at) rank[order[at]] = at;
    for (int step = 0; step < 4; ++step) {
      Lengths sum(sets);
      Lengths weight(sets);
      for (const Spring& spring : springs) {
        sum[spring.a] += spring.weight * rank[spring.b];
        sum[spring.b] += spring.weight * rank[spring.a];
        weight[spring.a] += spring.weight;
        weight[spring.b] += spring.weight;
      }
      for (int set = 0; set < sets; ++set) {
        rank[set] = weight[set] > 0 ? (rank[set] + 2 * sum[set] / weight[set]) / 3 : sets;
      }
    }
    order = sortedIndices(rank);
  }
  return order;
}

/// A short run of sets, now and then a long one, goes beside a partner or a little way off.
Shift drawShift(const Arrangement& line, Random& random) {
  const int size = line.size();
  const std::uint64_t dice = random.next();
  const int first = random.below(size);
  const int length = 1 + random.below(std::size_t{1} << std::min(20, std::countl_zero(dice)));
  const int last = std::min(size, first + length);
  const int to = (dice & 3) == 0 ? std::clamp(first - 8 + random.below(17 + length), 0, size)
                                 : line.position(line.partner(line.order()[first], random.unit())) +
                                       static_cast<int>(dice >> 2 & 1);
  const bool stays = to >= first && to <= last;
  return {first, last, stays ? first : to, stays || (dice & 8) != 0};
}

}  // namespace

Lengths placesOfSets(const Matrix& matrix, const Lengths& widths, Random& random, const Deadline& deadline) {
  const int sets = matrix.sets();
  Lengths shares(sets);
  for (int column = 0; column < matrix.columns(); ++column) {
    for (const int set : matrix.setsOf[column])
      shares[set] += widths[column] / countOf(matrix.setsOf[column]);
  }
  const std::vector<Spring> springs = springsBetweenSets(matrix, widths, random);
  Arrangement line(shares, barycentreOrder(sets, springs, random, deadline));
  line.setSprings(springs);

  const auto work = static_cast<std::int64_t>(std::min(3e7, 6000.0 * (countOf(springs) + sets)));
  for (int stage = 1; stage <= kSetOrderStages && !deadline.passed(); ++stage) {
    const double heat = 1 - static_cast<double>(stage) / kSetOrderStages;
    const double temperature = 0.2 * heat * heat * line.cost() / sets;
    for (std::int64_t draws = 0, end = line.work() + work / kSetOrderStages; line.work() + 20 * draws < end;
         ++draws) {
      const Shift shift = drawShift(line, random);
      const double change = line.costChange(shift);
      if (change < temperature * random.exponential()) line.apply(shift, change);
    }
  }

  Lengths places(sets);
  double end = 0;
  for (const int set : line.order()) {
    places[set] = end + shares[set] / 2;
    end += shares[set];
  }
  return places;
}

}  // namespace linsets::gather
