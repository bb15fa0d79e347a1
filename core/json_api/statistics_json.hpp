#pragma once

#include "json_api/fields.hpp"
#include "statistics/background.hpp"

namespace linsets::json_api {

/// The option "background": a number, or a list of names.
statistics::BackgroundChoice backgroundChoiceFrom(const Fields& options);

/// From a natural logarithm, and without a negative zero.
double log10Of(double logarithm);

/// The operation {dataset, first, second} → {sizes, shared, notes, attributes}.
std::string compareSelections(const Request& request);

}  // namespace linsets::json_api
