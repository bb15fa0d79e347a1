#include "pack/pack.hpp"

#include <algorithm>

#include "pack/bounds.hpp"
#include "pack/dsatur.hpp"
#include "pack/eviction.hpp"
#include "pack/ilp.hpp"
#include "pack/matching.hpp"
#include "pack/sweep.hpp"

namespace linsets::pack {

Packing firstPacking(const Problem& problem) {
  Packing packing{.lowerBound = depthBound(problem)};
  packing.offer(sweep(problem));
  return packing;
}

void improve(const Problem& problem, Packing& best, Effort effort, std::uint32_t seed,
             const Deadline& deadline, const std::function<void()>& onStep) {
  if (best.proved() || effort == Effort::Sweep) return;
  const std::optional<Conflicts> conflicts = conflictsOf(problem, deadline);
  if (!conflicts) return;
  dsatur(*conflicts, best, deadline);
  if (best.proved()) return;
  const Indices clique = largeClique(*conflicts, best.rows, deadline);
  best.lowerBound = std::max(best.lowerBound, countOf(clique));

  Random random(seed);
  const std::int64_t size = problem.sets();
  const std::int64_t patience = size * std::min<std::int64_t>(size, 300) * 20;
  closeRows(*conflicts, best, patience, random, deadline);
  if (!best.proved() && problem.capacity() == 2) matchPairs(*conflicts, best, deadline);
  if (effort == Effort::Quick) return;
  if (onStep) onStep();
  closeRows(*conflicts, best, 10 * patience, random, deadline);
  if (effort == Effort::Heuristic) return;

  // The three methods win on different inputs, so they take turns with ever more work.
  for (std::int64_t work = 10'000'000; !best.proved(); work *= 6) {
    if (onStep) onStep();
    solveIlp(*conflicts, clique, best, 2 * work, deadline);
    if (!best.proved()) backtrack(*conflicts, clique, best, 4 * work, deadline);
    closeRows(*conflicts, best, work, random, deadline);
    if (best.proved() || effort == Effort::Bounded || deadline.passed()) return;
  }
}

int boundForAnyOrder(const Problem& problem, Effort effort, std::uint32_t seed, const Deadline& deadline) {
  if (effort == Effort::Sweep || problem.rules.style == Style::Linear) return countingBound(problem);
  // Every style's rows are valid for the packed style, where the order plays no part.
  Problem packed = problem;
  packed.rules.style = Style::Packed;
  Packing packing = firstPacking(packed);
  improve(packed, packing, effort, seed, deadline);
  if (problem.lanes() == 0 || problem.rules.circular) return packing.lowerBound;
  std::optional<Conflicts> meetings = conflictsOf(packed, deadline);
  const int depth = meetings ? leastRangeDepth(std::move(meetings->apart), deadline) : 0;
  return std::max(packing.lowerBound, (depth + problem.lanes() - 1) / problem.lanes());
}

}  // namespace linsets::pack
