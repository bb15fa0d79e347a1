#pragma once

#include "gather/spread.hpp"
#include "model/deadline.hpp"
#include "model/random.hpp"

namespace linsets::gather {

/// A place from 0 to 1 for each set, such that sets which share many elements are close.
Lengths placesOfSets(const Matrix& matrix, const Lengths& widths, Random& random, const Deadline& deadline);

}  // namespace linsets::gather
