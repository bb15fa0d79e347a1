#pragma once

#include <string>
#include <vector>

#include "scene/subject.hpp"

namespace linsets::scene {

/// The options' highlights with their columns, colours and captions. One that matches nothing in the figure
/// is left out, and `advice` says so. A query that names nothing in the data is a usage error.
std::vector<HighlightedColumns> findHighlights(const Subject& subject, std::vector<std::string>& advice);

}  // namespace linsets::scene
