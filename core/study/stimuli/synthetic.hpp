#pragma once

#include "model/incidence.hpp"
#include "model/random.hpp"

namespace linsets::study {

struct Extent {
  int leastSets, mostSets, leastElements, mostElements;
};

constexpr Extent kPaperExtent = {16, 19, 36, 56};
constexpr Extent kTutorialExtent = {8, 9, 22, 28};

/// Made-up papers and their authors: small teams that form around a group's regulars and sometimes borrow
/// from another group. As in the paper's data, every set meets another.
Incidence coauthorships(const Extent& extent, Random& random);

}  // namespace linsets::study
