#pragma once

#include "model/layout.hpp"

namespace linsets::arrange {

/// Gives every placed set a Tableau 10 colour. The rows must be in their final order.
void assignColors(Layout& layout);

}  // namespace linsets::arrange
