#include "arrange/spacing.hpp"

#include <algorithm>
#include <cstdint>
#include <cstdlib>

namespace linsets::arrange {
namespace {

constexpr int kMostPasses = 4;
/// Pairs of sets to look at, over all passes.
constexpr std::int64_t kBudget = 40'000'000;
/// The crowding of two sets whose ranges touch. It falls with the distance, in columns.
constexpr std::int64_t kTouching = 1 << 20;
constexpr std::int64_t kOverlapping = 2 * kTouching;
/// More than any row's sum, and far from overflow.
constexpr std::int64_t kForbidden = 1LL << 40;

/// Fills `crowding` with what the set would add in each row.
void weighRows(const pack::Problem& problem, const Indices& rowOf, int set,
               const std::vector<std::int64_t>& atDistance, std::vector<std::int64_t>& crowding) {
  std::fill(crowding.begin(), crowding.end(), 0);
  const Range own = problem.ranges[set];
  for (int other = 0; other < problem.sets(); ++other) {
    const Range range = problem.ranges[other];
    if (other == set) continue;
    if (pack::overlap(own, range)) {
      // A move that makes no ranges overlap is safe in both linked styles.
      crowding[rowOf[other]] += problem.lanes() > 0 && rowOf[other] != rowOf[set] ? kForbidden : kOverlapping;
    } else {
      crowding[rowOf[other]] += std::max(atDistance[std::abs(range.first - own.last)],
                                         atDistance[std::abs(own.first - range.last)]);
    }
  }
  if (problem.lanes() > 0) return;
  for (const int column : problem.matrix.columnsOf[set]) {
    for (const int other : problem.matrix.setsOf[column]) {
      if (other != set) crowding[rowOf[other]] = kForbidden;
    }
  }
}

}  // namespace

pack::Packing spaceOut(const pack::Problem& problem, const pack::Packing& packing) {
  const int sets = problem.sets();
  const int columns = problem.matrix.columns();
  if (packing.rows == sets || packing.rows < 2) return packing;
  std::vector<std::int64_t> atDistance(columns, kTouching);
  for (int apart = 1; apart < columns; ++apart) {
    atDistance[apart] =
        2 * kTouching / (1 + (problem.rules.circular ? std::min(apart, columns - apart) : apart));
  }

  Indices rowOf = packing.rowOf;
  Indices load(packing.rows);
  for (const int row : rowOf) ++load[row];
  std::vector<std::int64_t> crowding(packing.rows);
  const std::int64_t visits = std::min<std::int64_t>(kMostPasses * sets, kBudget / sets);
  // A set that is alone in its row crowds nothing and so stays: no row is emptied.
  for (int visit = 0, sinceMove = 0; visit < visits && sinceMove < sets; ++visit, ++sinceMove) {
    const int set = visit % sets;
    weighRows(problem, rowOf, set, atDistance, crowding);
    int best = rowOf[set];
    for (int row = 0; row < packing.rows; ++row) {
      if (load[row] < problem.capacity() && crowding[row] < crowding[best]) best = row;
    }
    if (best == rowOf[set]) continue;
    --load[rowOf[set]];
    ++load[rowOf[set] = best];
    sinceMove = 0;
  }
  pack::Packing spaced{.lowerBound = packing.lowerBound, .ranges = packing.ranges};
  spaced.offer(rowOf);
  return spaced;
}

}  // namespace linsets::arrange
