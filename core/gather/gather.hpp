#pragma once

#include <functional>

#include "gather/spread.hpp"
#include "order/order.hpp"

namespace linsets::gather {

/// An order with a low spread, and never a higher one than `fewest`, which has the fewest blocks known. It
/// has at most `extraPercent` more blocks, counted with the sets' weights, and keeps the options' sets
/// together. The work is fixed by the input's size. `onBetter` is told of each order that is the best so far.
Indices gatherColumns(const Matrix& matrix, const Lengths& widths, const order::Ordering& fewest,
                      double extraPercent, const order::Options& options, const Deadline& deadline,
                      const std::function<void(const Indices&)>& onBetter);

}  // namespace linsets::gather
