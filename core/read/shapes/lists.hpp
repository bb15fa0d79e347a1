#pragma once

#include "read/shapes/plan.hpp"

/// Lists that run down a column: one per column under its name, or one for the whole file.
namespace linsets::read {

Plan planColumns(const Context& context);
void readColumns(const Context& context, const Plan& plan, Builder& builder);

/// Whether one column names things and the others only measure them, as in "gene, fold change, p".
bool looksLikeMeasurements(const Grid& grid);

Plan planList(const Context& context);
void readList(const Context& context, const Plan& plan, Builder& builder);

}  // namespace linsets::read
