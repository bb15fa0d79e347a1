#pragma once

#include <map>
#include <string>
#include <vector>

#include "study/analysis/roster.hpp"

namespace linsets::study {

/// "P001" onwards for each participant's id, in the roster's order.
std::map<std::string, std::string> pseudonymsOf(const std::vector<Entry>& roster);

/// Whether an id has the form of Prolific's: 24 hexadecimal digits.
bool hasProlificId(const Run& run);

}  // namespace linsets::study
