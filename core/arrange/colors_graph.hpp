#pragma once

#include <vector>

#include "model/layout.hpp"

namespace linsets::arrange {

/// With more sets, only rivals are kept apart. Weighing neighbours would take a tenth of the usual time
/// limit.
constexpr std::size_t kMostSetsWithNeighbors = 20'000;

struct Neighbor {
  int set = 0;
  int weight = 0;  ///< How much a likeness of the two colours would hurt.
};

/// Which sets must or should differ in colour. Sets are numbered row by row.
struct ColorGraph {
  std::vector<std::vector<int>> rivals;  ///< In one row, with ranges that overlap or follow one another.
  std::vector<std::vector<Neighbor>> neighbors;  ///< With blocks side by side or above one another.
};

ColorGraph colorGraph(const Layout& layout);

}  // namespace linsets::arrange
