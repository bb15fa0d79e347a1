#include "pipeline/job.hpp"

#include <algorithm>
#include <utility>

#include "arrange/colors.hpp"
#include "arrange/rows.hpp"
#include "order/order.hpp"
#include "pack/bounds.hpp"

namespace linsets {
namespace {

constexpr double kLeastMsBetweenReports = 100;
/// Reporting takes at most one part in this many of the time.
constexpr double kReportRatio = 10;

}  // namespace

Job::Job(const Incidence& incidence, const LayoutOptions& options, const LayoutProgress& progress)
    : deadline(options.timeLimit),
      matrix(incidence),
      rules{options.style, options.maxPerRow, options.circular},
      blockBound(matrix.sets()),
      incidence_(incidence),
      options_(options),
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
  Layout layout = finish(solution, RowOrder::Given);
  const auto rank = [](const Layout& of) { return std::pair(of.blocks.count, of.rowCount.count); };
  if (reported_ && rank(*reported_) <= rank(layout)) {
    // The picture stays, with the news about bounds and time.
    reported_->blocks.lowerBound = layout.blocks.lowerBound;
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

Layout Job::finish(const tie_search::Solution& solution, RowOrder rowOrder) const {
  const double packedAt = deadline.elapsedMs();
  const pack::Problem problem(matrix, solution.columns, rules);
  Layout layout{.style = rules.style, .circular = rules.circular, .maxPerRow = rules.maxPerRow};
  layout.incidence = {
      .sets = incidence_.sets, .hidden = incidence_.hidden, .elementNoun = incidence_.elementNoun};
  layout.incidence.columns.reserve(solution.columns.size());
  for (const int column : solution.columns)
    layout.incidence.columns.push_back(incidence_.columns[ColumnId(column)]);
  layout.rows = arrange::arrangeRows(problem, solution.packing, rowOrder, options_.seed, deadline);
  for (Row& row : layout.rows) {
    for (PlacedSet& placed : row) placed.set = static_cast<SetId>(matrix.formerSet[indexOf(placed.set)]);
  }
  arrange::assignColors(layout);

  layout.blocks = {order::countBlocks(matrix, solution.columns, rules.circular), blockBound};
  // Without links the order plays no part, so a bound for this order holds for all.
  const int known = problem.lanes() == 0 ? solution.packing.lowerBound : pack::countingBound(problem);
  layout.rowCount = {solution.packing.rows, std::max(rowBound, known)};
  layout.rowBoundForOrder = std::max(solution.packing.lowerBound, layout.rowCount.lowerBound);
  layout.timedOut = deadline.hasCut();
  layout.ms = {orderMs.value_or(packedAt), packedAt - orderMs.value_or(packedAt), deadline.elapsedMs()};
  return layout;
}

}  // namespace linsets
