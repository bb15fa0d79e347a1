#include "scene/callouts.hpp"

#include <algorithm>
#include <cmath>

namespace linsets::scene {

Span laneAfter(double depth, const RowMetrics& metrics) {
  const double from = depth + 0.4 * metrics.em;
  return {from, from + metrics.plateHeight()};
}

// Least squares under the order, by pooling adjacent violators: a run of labels that touch moves as one.
bool spread(std::vector<Callout>& callouts, const Frame& frame, const RowMetrics& metrics, Span lane,
            double reach) {
  struct Run {
    std::size_t count;
    double extent;
    double startSum;  ///< Of the starts of the run that its labels would each like.
    double start(double length) const {
      return std::clamp(startSum / static_cast<double>(count), 0.0, length - extent);
    }
  };
  const double lean = frame.circular() ? metrics.gap() / 2 : 0;
  double total = 0;
  std::vector<Run> runs;
  for (Callout& callout : callouts) {
    // Names need more between them than the space inside a name; numbers do not.
    const double width = metrics.plateWidth(callout.text);
    callout.pose = frame.pose(width + (width > 3 * metrics.em ? 2 * metrics.padding() : 0),
                              metrics.plateHeight(), {lane.from - lean, lane.to + lean});
    total += callout.pose.extent;
    if (total > frame.length - 1e-6) return false;
    Run run{1, callout.pose.extent, callout.target - callout.pose.extent / 2};
    while (!runs.empty() && runs.back().start(frame.length) + runs.back().extent > run.start(frame.length)) {
      const Run before = runs.back();
      runs.pop_back();
      run = {before.count + run.count, before.extent + run.extent,
             before.startSum + run.startSum - static_cast<double>(run.count) * before.extent};
    }
    runs.push_back(run);
  }

  auto callout = callouts.begin();
  for (const Run& run : runs) {
    double at = run.start(frame.length);
    for (std::size_t i = 0; i < run.count; ++i, ++callout) {
      callout->along = at + callout->pose.extent / 2;
      at += callout->pose.extent;
      if (std::abs(callout->along - callout->target) >
          callout->pose.extent / 2 + frame.along(reach, lane.from))
        return false;
    }
  }
  return true;
}

}  // namespace linsets::scene
