#include "pipeline/pipeline.hpp"

#include <algorithm>
#include <utility>

#include "arrange/spacing.hpp"
#include "gather/gather.hpp"
#include "model/error.hpp"
#include "model/option_name.hpp"
#include "pipeline/constraints.hpp"
#include "pipeline/job.hpp"

namespace linsets {
namespace {

/// Columns up to which a fixed order is measured against the proved fewest blocks.
constexpr int kQuickToProve = 1000;
constexpr double kMostExtraBlocks = 1000;

bool hasLinks(Style style) { return style == Style::Linked || style == Style::Interleaved; }

pack::Effort packingEffort(Solver solver) {
  if (solver == Solver::Heuristic) return pack::Effort::Heuristic;
  return solver == Solver::Auto ? pack::Effort::Bounded : pack::Effort::Proof;
}

/// The options of stage I where the fewest blocks are only a yardstick, and so not worth a long proof.
order::Options asYardstick(order::Options wanted, const LayoutOptions& options) {
  if (options.solver == Solver::Auto) wanted.effort = order::Effort::Bounded;
  return wanted;
}

/// With weights, stage I bounds the weighted blocks, and the plain ones need a search of their own.
void boundPlainBlocks(Job& job, const LayoutOptions& options) {
  order::Options plain = asYardstick(job.wanted, options);
  plain.weights.clear();
  if (plain.effort == order::Effort::Proof) plain.effort = order::Effort::Bounded;
  job.plainBound = order::orderColumns(job.matrix, plain, job.searchDeadline.share(0.3)).cost.lowerBound;
}

Indices orderColumns(Job& job, const Incidence& incidence, const LayoutOptions& options) {
  if (std::optional<Indices> fixed = fixedColumns(options, incidence, job.matrix, job.wanted.together)) {
    job.reportOrder([&] { return *fixed; });
    order::Options wanted = asYardstick(job.wanted, options);
    if (job.matrix.columns() > kQuickToProve) wanted.effort = order::Effort::Quick;
    job.costBound = order::orderColumns(job.matrix, wanted, job.searchDeadline.share(0.3)).cost.lowerBound;
    return std::move(*fixed);
  }
  const auto take = [&](order::Ordering order) {
    job.costBound = order.cost.lowerBound;
    return std::move(order.columns);
  };
  const auto report = [&](const std::function<order::Ordering()>& current) {
    job.reportOrder([&] { return take(current()); });
  };
  const bool gathers = job.columnOrder == ColumnOrder::Gathered;
  const double share = gathers ? 0.5 : hasLinks(options.style) ? 0.65 : 0.85;
  return take(order::orderColumns(job.matrix, gathers ? asYardstick(job.wanted, options) : job.wanted,
                                  job.searchDeadline.share(share), report));
}

/// Where rows depend on the order: bounds them, and chooses among the orders that tie on blocks.
tie_search::Solution searchTies(Job& job, const Indices& columns, const LayoutOptions& options,
                                const Deadline& deadline) {
  if (!hasLinks(options.style) || deadline.passed()) return {columns};
  const pack::Effort effort = packingEffort(options.solver);
  job.rowBound =
      pack::boundForAnyOrder({job.matrix, columns, job.rules}, std::min(effort, pack::Effort::Bounded),
                             options.seed, deadline.share(0.2));
  const bool isFree = options.pinnedOrder.empty() && job.columnOrder != ColumnOrder::Size &&
                      job.columnOrder != ColumnOrder::Degree;
  if (!options.tieSearch || !isFree || deadline.passed()) return {columns};
  return tie_search::searchTies(
      job.matrix, columns,
      {job.rules, job.wanted.together, job.rowBound, effort, options.seed, job.wanted.weights},
      deadline.share(0.9), [&](const tie_search::Solution& better) { job.report(better); });
}

/// It starts from what `blocks` would give, so its spread is never above that order's.
tie_search::Solution gatherColumns(Job& job, const Indices& columns, const LayoutOptions& options) {
  job.isGathering = true;
  const int cost = order::countBlocks(job.matrix, columns, options.circular, job.wanted.weights);
  return {gather::gatherColumns(job.matrix, job.widths, {columns, {cost, job.costBound}}, options.extraBlocks,
                                job.wanted, job.searchDeadline.share(0.8),
                                [&](const Indices& better) { job.reportOrder([&] { return better; }); })};
}

void packRows(Job& job, tie_search::Solution& solution, const LayoutOptions& options,
              const Deadline& deadline) {
  const pack::Problem problem(job.matrix, solution.columns, job.rules);
  if (solution.packing.rowOf.empty()) solution.packing = pack::firstPacking(problem);
  solution.packing.lowerBound = std::max(solution.packing.lowerBound, job.rowBound);
  pack::improve(problem, solution.packing, packingEffort(options.solver), options.seed, deadline,
                [&] { job.report(solution); });
  if (deadline.passed()) return;
  solution.packing =
      arrange::spaceOut({job.matrix, solution.columns, job.rules, solution.packing}, solution.packing);
}

}  // namespace

Layout layOut(const Incidence& incidence, const LayoutOptions& options, const LayoutProgress& progress) {
  if (!(options.extraBlocks >= 0 && options.extraBlocks <= kMostExtraBlocks)) {
    throw Error(ErrorKind::Usage, optionName("extraBlocks") + " must be a number from 0 to 1000.");
  }
  Job job(incidence, options, progress);
  const Indices columns = orderColumns(job, incidence, options);
  if (!job.wanted.weights.empty()) boundPlainBlocks(job, options);
  job.orderMs = job.deadline.elapsedMs();

  const Deadline beforeArranging = job.searchDeadline.share(0.9);
  const bool gathers = job.columnOrder == ColumnOrder::Gathered;
  tie_search::Solution solution = searchTies(job, columns, options, beforeArranging.share(gathers ? 0.6 : 1));
  if (gathers) solution = gatherColumns(job, solution.columns, options);
  packRows(job, solution, options, beforeArranging);
  return job.finish(solution);
}

}  // namespace linsets
