#pragma once

#include "json_api/fields.hpp"
#include "study/design.hpp"

namespace linsets::json_api {

/// Takes the PowerOptions of web/study/power.ts, and gives its Power.
Json powerOf(const study::Design& design, const Fields& fields);

}  // namespace linsets::json_api
