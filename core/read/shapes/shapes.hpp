#pragma once

#include "read/shapes/plan.hpp"

namespace linsets::read {

/// How to read a grid: in `shape`, or if that is Auto, in the one that fits best. Notes what was doubtful.
Plan planTable(const Context& context, Shape shape);

void readTable(const Context& context, const Plan& plan, Builder& builder);

}  // namespace linsets::read
