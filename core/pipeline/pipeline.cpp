#include "pipeline/pipeline.hpp"

#include <algorithm>

#include "arrange/spacing.hpp"
#include "pipeline/constraints.hpp"
#include "pipeline/job.hpp"

namespace linsets {
namespace {

constexpr int kQuickToProve = 1000;

bool hasLinks(Style style) { return style == Style::Linked || style == Style::Interleaved; }

Indices orderColumns(Job& job, const Incidence& incidence, const LayoutOptions& options,
                     order::Options wanted) {
  if (!options.pinnedOrder.empty()) {
    Indices pinned = pinnedColumns(options.pinnedOrder, incidence, job.matrix, wanted);
    job.reportOrder([&] { return pinned; });
    // A pinned order is still measured against the best one, where that is quick to prove.
    if (job.matrix.columns() > kQuickToProve) wanted.effort = order::Effort::Quick;
    job.blockBound = order::orderColumns(job.matrix, wanted, job.deadline.share(0.3)).blocks.lowerBound;
    return pinned;
  }
  const auto take = [&](order::Ordering order) {
    job.blockBound = order.blocks.lowerBound;
    return std::move(order.columns);
  };
  const auto report = [&](const std::function<order::Ordering()>& current) {
    job.reportOrder([&] { return take(current()); });
  };
  return take(order::orderColumns(job.matrix, wanted,
                                  job.deadline.share(hasLinks(options.style) ? 0.65 : 0.85), report));
}

tie_search::Solution packRows(Job& job, const Indices& columns, const LayoutOptions& options,
                              const Indices& together) {
  const pack::Effort effort = options.solver == Solver::Heuristic ? pack::Effort::Heuristic
                              : options.solver == Solver::Auto    ? pack::Effort::Bounded
                                                                  : pack::Effort::Proof;
  const Deadline deadline = job.deadline.share(0.9);
  tie_search::Solution solution{columns};
  if (hasLinks(options.style)) {
    job.rowBound =
        pack::boundForAnyOrder({job.matrix, columns, job.rules}, std::min(effort, pack::Effort::Bounded),
                               options.seed, deadline.share(0.2));
  }
  if (hasLinks(options.style) && options.tieSearch && options.pinnedOrder.empty()) {
    solution = tie_search::searchTies(
        job.matrix, columns, {job.rules, together, job.rowBound, effort, options.seed}, deadline.share(0.9),
        [&](const tie_search::Solution& better) { job.report(better); });
  }
  const pack::Problem problem(job.matrix, solution.columns, job.rules);
  if (solution.packing.rowOf.empty()) solution.packing = pack::firstPacking(problem);
  solution.packing.lowerBound = std::max(solution.packing.lowerBound, job.rowBound);
  pack::improve(problem, solution.packing, effort, options.seed, deadline, [&] { job.report(solution); });
  if (!deadline.passed()) solution.packing = arrange::spaceOut(problem, solution.packing);
  return solution;
}

}  // namespace

Layout layOut(const Incidence& incidence, const LayoutOptions& options, const LayoutProgress& progress) {
  Job job(incidence, options, progress);
  const order::Options wanted{
      .effort = options.solver == Solver::Heuristic ? order::Effort::Heuristic : order::Effort::Proof,
      .circular = options.circular,
      .together = setsNamed(options.keepTogether, incidence, job.matrix),
      .seed = options.seed};
  const Indices columns = orderColumns(job, incidence, options, wanted);
  job.orderMs = job.deadline.elapsedMs();
  const tie_search::Solution solution = packRows(job, columns, options, wanted.together);
  return job.finish(solution, options.rowOrder);
}

}  // namespace linsets
