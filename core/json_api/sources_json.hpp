#pragma once

#include <vector>

#include "json_api/json_api.hpp"
#include "read/source.hpp"

namespace linsets::json_api {

/// The request's "files", which refer to its bytes.
std::vector<read::Source> sourcesFrom(const Request& request);

}  // namespace linsets::json_api
