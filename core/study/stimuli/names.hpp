#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "model/random.hpp"

namespace linsets::study {

constexpr std::size_t kMostPeople = 80;

/// Different first names in random order, up to kMostPeople. Half are usually given to women and half to men.
std::vector<std::string> firstNames(std::size_t count, Random& random);

}  // namespace linsets::study
