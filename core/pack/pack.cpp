#include "pack/pack.hpp"

#include <algorithm>
#include <cassert>
#include <limits>

#include "pack/arc_choice.hpp"
#include "pack/bounds.hpp"
#include "pack/dsatur.hpp"
#include "pack/eviction.hpp"
#include "pack/ilp.hpp"
#include "pack/matching.hpp"
#include "pack/sweep.hpp"

namespace linsets::pack {
namespace {

void improveSettled(const Problem& problem, Packing& best, Effort effort, std::uint32_t seed,
                    const Deadline& deadline, const std::function<void()>& onStep) {
  assert(problem.choices.empty());
  if (best.proved()) return;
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

}  // namespace

Packing firstPacking(const Problem& problem) {
  Packing packing{.lowerBound = depthBound(problem)};
  packing.offer(sweep(problem));
  return packing;
}

void improve(const Problem& problem, Packing& best, Effort effort, std::uint32_t seed,
             const Deadline& deadline, const std::function<void()>& onStep) {
  if (best.proved() || effort == Effort::Sweep) return;
  if (problem.choices.empty()) return improveSettled(problem, best, effort, seed, deadline, onStep);

  const auto tryArcs = [&](Effort each, int mostPackings) {
    const auto pack = [&](const Problem& settled, int lowerBound) {
      Packing packing = firstPacking(settled);
      packing.lowerBound = std::max(packing.lowerBound, lowerBound);
      if (packing.lowerBound < best.rows) improveSettled(settled, packing, each, seed, deadline, onStep);
      return packing;
    };
    chooseArcs(problem, best, pack, mostPackings, deadline);
  };
  // A packing takes about the square of the sets in work.
  const int affordable = std::max(4, 200'000 / problem.sets() / problem.sets());
  tryArcs(Effort::Quick, effort == Effort::Quick ? 1 : affordable);
  if (effort != Effort::Quick) tryArcs(std::min(effort, Effort::Bounded), std::max(1, affordable / 64));
  if (effort == Effort::Proof) tryArcs(effort, std::numeric_limits<int>::max());
}

int boundForAnyOrder(const Problem& problem, Effort effort, std::uint32_t seed, const Deadline& deadline) {
  if (effort == Effort::Sweep || problem.rules.style == Style::Linear) return countingBound(problem);
  // Every style's rows are valid for the packed style, where the order plays no part.
  Problem packed = problem;
  packed.rules.style = Style::Packed;
  packed.choices.clear();
  Packing packing = firstPacking(packed);
  improve(packed, packing, effort, seed, deadline);
  if (problem.lanes() == 0 || problem.rules.circular) return packing.lowerBound;
  std::optional<Conflicts> meetings = conflictsOf(packed, deadline);
  const int depth = meetings ? leastRangeDepth(std::move(meetings->apart), deadline) : 0;
  return std::max(packing.lowerBound, (depth + problem.lanes() - 1) / problem.lanes());
}

}  // namespace linsets::pack
