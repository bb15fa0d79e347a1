#pragma once

#include "json_api/fields.hpp"
#include "statistics/background.hpp"

namespace linsets::json_api {

/// The option "background": a number, or a list of names.
statistics::BackgroundChoice backgroundChoiceFrom(const Fields& options);

}  // namespace linsets::json_api
