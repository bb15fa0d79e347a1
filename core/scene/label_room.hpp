#pragma once

#include "scene/plan.hpp"

namespace linsets::scene {

/// A length at which names and labels are legible, within reason.
double suitableLength(const Subject& subject);

/// Widens blocks for all labels. Where that fails, it tries for those alone that have no place in their row.
/// `room` and `margin` are those that the rows were planned with.
void widenForLabels(const Subject& subject, Plan& plan, double room, double margin);

}  // namespace linsets::scene
