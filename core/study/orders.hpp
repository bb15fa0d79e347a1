#pragma once

#include <vector>

#include "study/design.hpp"

namespace linsets::study {

using Order = std::vector<int>;

/// Williams's design: every item takes each place equally often, and directly follows each other item
/// equally often. An odd count needs twice as many rows as items.
std::vector<Order> balancedLatinSquare(int count);

/// Orders of the cells, grouped by task, for participants 1, 2, ... until the pattern repeats. The tasks
/// follow one balanced square, and the diagrams of each task another. Between subjects, the diagrams
/// go to the participants in turn.
std::vector<Order> latinOrders(const Design& design);

/// Seeded shuffles of the tasks and of the diagrams inside each, for participants who have no number.
std::vector<Order> shuffledOrders(const Design& design);

}  // namespace linsets::study
