#include "pipeline/job.hpp"

#include <algorithm>
#include <cassert>
#include <utility>

#include "arrange/colors.hpp"
#include "pack/bounds.hpp"
#include "pipeline/constraints.hpp"

namespace linsets {
namespace {

constexpr double kLeastMsBetweenReports = 100;
/// Reporting takes at most one part in this many of the time.
constexpr double kReportRatio = 10;
/// The step that a search is in, the rows and the colours take up to this many times as long as building
/// the matrix did. Both are linear in the input, so that holds on any machine. At 100,000 sets it is about a
/// second.
constexpr double kFinishingRatio = 30;

Deadline beforeFinishing(const Deadline& deadline) {
  const double finishing = kFinishingRatio * deadline.elapsedMs() / 1000;
  const double left = deadline.secondsLeft();
  // A pause of the thread must not look like a large input and take all the time.
  return deadline.share(finishing < 0.7 * left ? 1 - finishing / left : 0.3);
}

}  // namespace

Job::Job(const Incidence& incidence, const LayoutOptions& options, const LayoutProgress& progress)
    : deadline(options.timeLimit, options.shouldStop),
      matrix(incidence),
      rules{options.style, options.maxPerRow, options.circular},
      wanted(orderOptions(options, incidence, matrix)),
      columnOrder(options.pinnedOrder.empty() ? options.columnOrder : ColumnOrder::Blocks),
      widths(gather::widthsOf(incidence)),
      searchDeadline(beforeFinishing(deadline)),
      incidence_(incidence),
      options_(options),
      rowOptions_{options.rowOrder, setsInFirstRows(options, incidence, matrix), options.seed},
      progress_(progress) {}

bool Job::isReportDue() const { return progress_ && deadline.elapsedMs() >= nextReportMs_; }

void Job::reportOrder(const std::function<Indices()>& columns) {
  if (!isReportDue()) return;
  tie_search::Solution solution{columns()};
  solution.packing = pack::firstPacking({matrix, solution.columns, rules});
  report(solution);
}

void Job::report(const tie_search::Solution& solution) {
  if (!isReportDue()) return;
  const double start = deadline.elapsedMs();
  // Only the order by similarity takes a search, which a report goes without.
  arrange::RowOptions rowOptions = rowOptions_;
  if (rowOptions.order == RowOrder::Similarity) rowOptions.order = RowOrder::Given;
  Layout layout = layoutOf(solution, rowOptions);
  const auto rank = [&](const Layout& of) {
    const double cost = of.weightedBlocks.value_or(of.blocks).count;
    return std::pair(isGathering ? of.spread : cost, of.rowCount.count);
  };
  if (reported_ && rank(*reported_) <= rank(layout)) {
    // The picture is no better than the last one, so only the bounds and times are updated.
    reported_->blocks.lowerBound = layout.blocks.lowerBound;
    if (reported_->weightedBlocks) reported_->weightedBlocks->lowerBound = std::max(costBound, matrix.sets());
    reported_->rowCount.lowerBound = layout.rowCount.lowerBound;
    reported_->rowBoundForOrder = std::max(reported_->rowBoundForOrder, layout.rowCount.lowerBound);
    reported_->ms = layout.ms;
  } else {
    reported_ = std::move(layout);
  }
  progress_(*reported_);
  const double end = deadline.elapsedMs();
  nextReportMs_ = end + std::max(kLeastMsBetweenReports, kReportRatio * (end - start));
}

Layout Job::layoutOf(const tie_search::Solution& solution, const arrange::RowOptions& rowOptions) const {
  const double packedAt = deadline.elapsedMs();
  const pack::Problem problem(matrix, solution.columns, rules, solution.packing);
  Layout layout{.style = rules.style, .circular = rules.circular, .maxPerRow = rules.maxPerRow};
  layout.incidence = {
      .sets = incidence_.sets, .hidden = incidence_.hidden, .elementNoun = incidence_.elementNoun};
  layout.incidence.columns.reserve(solution.columns.size());
  for (const int column : solution.columns)
    layout.incidence.columns.push_back(incidence_.columns[ColumnId(column)]);
  layout.rows = arrange::arrangeRows(problem, solution.packing, layout.incidence, matrix.formerSet,
                                     rowOptions, deadline);
  arrange::assignColors(layout);

  layout.blocks = {order::countBlocks(matrix, solution.columns, rules.circular),
                   std::max(wanted.weights.empty() ? costBound : plainBound, matrix.sets())};
  if (!wanted.weights.empty()) {
    layout.weightedBlocks = {order::countBlocks(matrix, solution.columns, rules.circular, wanted.weights),
                             std::max(costBound, matrix.sets())};
  }
  layout.columnOrder = options_.columnOrder;
  layout.spread = gather::spreadOf(matrix, widths, solution.columns, rules.circular);
  // Without links the order plays no part, so a bound for this order holds for all.
  const int known = problem.lanes() == 0 ? solution.packing.lowerBound : pack::countingBound(problem);
  layout.rowCount = {solution.packing.rows, std::max(rowBound, known)};
  layout.rowBoundForOrder = std::max(solution.packing.lowerBound, layout.rowCount.lowerBound);
  assert(layout.blocks.lowerBound <= layout.blocks.count && layout.rowBoundForOrder <= layout.rowCount.count);
  layout.timedOut = deadline.hasCut();
  layout.ms = {orderMs.value_or(packedAt), packedAt - orderMs.value_or(packedAt), deadline.elapsedMs()};
  return layout;
}

}  // namespace linsets
