#pragma once

#include <optional>

#include "model/matrix.hpp"
#include "order/order.hpp"

/// The user's conditions on the orders, in the solvers' terms.
namespace linsets {

/// The options of stage I. An unknown set or a weight out of range is a usage error.
order::Options orderOptions(const LayoutOptions& options, const Incidence& incidence, const Matrix& matrix);

/// The matrix's numbers for the sets of `setOrder`. An unknown set is a usage error.
Indices setsInFirstRows(const LayoutOptions& options, const Incidence& incidence, const Matrix& matrix);

/// The column order where the options leave no choice: pinned, by size or by degree. A pinned order takes the
/// columns by the earliest of their sources; those that it omits come last.
/// Throws an Error of kind Impossible if the order splits a set that must stay together.
std::optional<Indices> fixedColumns(const LayoutOptions& options, const Incidence& incidence,
                                    const Matrix& matrix, const Indices& together);

}  // namespace linsets
