#pragma once

#include "json_api/json_api.hpp"
#include "model/dataset.hpp"

namespace linsets::json_api {

/// Takes what the `read` operation returns, and checks every index. An operation that needs only the
/// incidence may be sent a dataset without "elements".
Dataset datasetFrom(const Json& json);

/// "elements" and "incidence".
Json toJson(const Dataset& dataset);

}  // namespace linsets::json_api
