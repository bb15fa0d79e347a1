#pragma once

#include <string>
#include <vector>

#include "model/matrix.hpp"
#include "order/order.hpp"

/// The user's conditions on the column order, in the solvers' terms.
namespace linsets {

/// The matrix's numbers for the named sets, less the empty ones. An unknown name is a usage error.
Indices setsNamed(const std::vector<std::string>& names, const Incidence& incidence, const Matrix& matrix);

/// The columns by the earliest of their sources in the pinned order; those that it omits come last.
/// Throws an Error of kind Impossible if that splits a set that must stay together.
Indices pinnedColumns(const std::vector<ColumnId>& pinned, const Incidence& incidence, const Matrix& matrix,
                      const order::Options& options);

}  // namespace linsets
