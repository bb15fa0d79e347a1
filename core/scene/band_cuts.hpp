#pragma once

#include <vector>

#include "scene/subject.hpp"

namespace linsets::scene {

/// Cuts the columns into the fewest runs of at most `capacity` elements, or one more where that parts clearly
/// fewer sets. Among those cuts it takes the ones that part the fewest sets and fill the bands most evenly.
/// No column may be larger than `capacity`.
std::vector<Range> cutIntoBands(const Subject& subject, std::uint64_t capacity);

/// What one band shows of a set. Its blocks and its range count from the band's first column.
struct SetPiece {
  ShownSet shown;
  int index = 0;      ///< Of the set, counted row by row through the whole layout.
  int comesFrom = 0;  ///< The number, from 1, of the last earlier band with a block of the set; 0 for none.
  int goesTo = 0;     ///< Likewise the next later one.
};

/// For each band, the sets that have a block in it.
std::vector<std::vector<SetPiece>> piecesOf(const Subject& subject, const std::vector<Range>& bands);

}  // namespace linsets::scene
