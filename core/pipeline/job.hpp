#pragma once

#include <functional>
#include <optional>

#include "arrange/rows.hpp"
#include "gather/spread.hpp"
#include "model/deadline.hpp"
#include "order/order.hpp"
#include "pipeline/pipeline.hpp"
#include "tie_search/tie_search.hpp"

namespace linsets {

/// One run of the pipeline: its input, its clock, and the bounds so far. It turns the solvers' results into
/// layouts, both the final one and those reported on the way.
class Job {
 public:
  Job(const Incidence& incidence, const LayoutOptions& options, const LayoutProgress& progress);

  /// Reports the order, unless the last report was too recent, or better.
  void reportOrder(const std::function<Indices()>& columns);
  void report(const tie_search::Solution& solution);
  Layout finish(const tie_search::Solution& solution) const { return layoutOf(solution, rowOptions_); }

  const Deadline deadline;
  const Matrix matrix;
  const pack::Rules rules;
  const order::Options wanted;
  const ColumnOrder columnOrder;  ///< The one to solve for, which is Blocks beside a pinned order.
  const gather::Lengths widths;
  const Deadline searchDeadline;  ///< Leaves the time that building the final layout takes.
  int costBound = 0;              ///< On the blocks, each counted with its set's weight.
  int plainBound = 0;             ///< On their plain count, where there are weights.
  int rowBound = 0;
  bool isGathering = false;       ///< From then on, the better of two layouts is that with the lower spread.
  std::optional<double> orderMs;  ///< Set once the blocks are settled.

 private:
  bool isReportDue() const;
  Layout layoutOf(const tie_search::Solution& solution, const arrange::RowOptions& rowOptions) const;

  const Incidence& incidence_;
  const LayoutOptions& options_;
  const arrange::RowOptions rowOptions_;
  const LayoutProgress& progress_;
  std::optional<Layout> reported_;
  double nextReportMs_ = 0;
};

}  // namespace linsets
