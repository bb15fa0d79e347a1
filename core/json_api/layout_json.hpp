#pragma once

#include "json_api/fields.hpp"
#include "json_api/json_api.hpp"
#include "model/incidence.hpp"
#include "model/layout.hpp"
#include "model/layout_options.hpp"

/// Incidences, layouts and their options as JSON. Reading checks every index, so stored files are safe to
/// pass.
namespace linsets::json_api {

inline const Names kStyleNames = {"linear", "packed", "linked", "interleaved"};

Json toJson(const Incidence& incidence);
Incidence incidenceFrom(const Json& json);

/// The format "linsets-layout", less each column's "elements", which only the caller has.
Json toJson(const Layout& layout);
Layout layoutFrom(const Json& json);

LayoutOptions layoutOptionsFrom(const Fields& options);

}  // namespace linsets::json_api
