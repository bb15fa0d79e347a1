#pragma once

#include <string>
#include <vector>

#include "scene/row_plan.hpp"

namespace linsets::scene {

/// A label in the lane under a row.
struct Callout {
  double target = 0;  ///< Where along the row its block is.
  std::string text;
  double along = 0;  ///< This and the pose are the result.
  Pose pose;
};

/// The depths of the lane for callouts under a row that ends at `depth`.
Span laneAfter(double depth, const RowMetrics& metrics);

/// Spreads callouts, which are ordered by their targets, along the lane: apart, in order, and as near their
/// targets as can be. False if they do not fit, or one would end up more than `reach` pixels from its target.
bool spread(std::vector<Callout>& callouts, const Frame& frame, const RowMetrics& metrics, Span lane,
            double reach);

}  // namespace linsets::scene
