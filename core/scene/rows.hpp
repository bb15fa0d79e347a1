#pragma once

#include <vector>

#include "scene/columns.hpp"
#include "scene/row_plan.hpp"
#include "scene/subject.hpp"

namespace linsets::scene {

/// In ems: upright rows widen this far so that their labels need not be turned.
constexpr double kLongestLevelLabel = 9;

struct Rows {
  RowMetrics metrics;
  std::vector<RowPlan> plans;
  double depth() const { return plans.empty() ? 0 : plans.back().end; }
};

/// Rows for labels of the options' size, with no regard to room.
RowMetrics usualMetrics(const Subject& subject, Orientation orientation);

/// Stacks and labels the rows within `room` of depth, which may be infinite. With room to spare, rings and
/// upright rows thicken. With too little they thin, their labels shrink, and at last only the key names sets.
/// Labels in the margin wrap at `margin`.
Rows planRows(const Subject& subject, const Frame& frame, const Columns& columns, double room, double margin);

}  // namespace linsets::scene
