#pragma once

#include <optional>

#include "model/matrix.hpp"

namespace linsets::order {

/// An order of the columns in which each of the given sets is one block, if there is any.
std::optional<Indices> consecutiveOrder(const Matrix& matrix, const Indices& sets, bool circular);

}  // namespace linsets::order
