#pragma once

#include <functional>
#include <optional>

#include "model/deadline.hpp"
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
  Layout finish(const tie_search::Solution& solution, RowOrder rowOrder) const;

  const Deadline deadline;
  const Matrix matrix;
  const pack::Rules rules;
  int blockBound;
  int rowBound = 0;
  std::optional<double> orderMs;  ///< Set once the blocks are settled.

 private:
  bool isReportDue() const;

  const Incidence& incidence_;
  const LayoutOptions& options_;
  const LayoutProgress& progress_;
  std::optional<Layout> reported_;
  double nextReportMs_ = 0;
};

}  // namespace linsets
