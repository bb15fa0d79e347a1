#pragma once

#include "json_api/json_api.hpp"

namespace linsets::json_api {

/// {call, tables, options} → the options as the other operations take them. Python and R give them in snake
/// case, one name in place of a list, and a dictionary in place of "SET=VALUE". A key that none of the named
/// tables has is a usage error.
std::string bindingOptions(const Request& request);

}  // namespace linsets::json_api
