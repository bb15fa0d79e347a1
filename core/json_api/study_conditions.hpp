#pragma once

#include <vector>

#include "json_api/fields.hpp"
#include "study/design.hpp"

namespace linsets::json_api {

/// The field conditions. A figure takes the design's seed, and in a given style also its bound, unless it has
/// its own.
std::vector<study::Diagram> conditionsFrom(const Fields& file, const study::Design& design);

}  // namespace linsets::json_api
