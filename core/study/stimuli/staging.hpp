#pragma once

#include <vector>

#include "model/layout.hpp"
#include "model/random.hpp"
#include "study/design.hpp"

/// The paper's controls against learning and against luck in where a set happens to lie.
namespace linsets::study {

/// Numbers the sets and gives the elements first names, both in random order.
void relabel(Incidence& data, const Design& design, Random& random);

/// Shuffles the rows, moves those that hold a set of the focus to the centre, and colours them anew.
void centreRows(Layout& layout, const std::vector<SetId>& focus, Random& random);

/// The two styles with links show the columns from right to left.
constexpr bool isMirrored(Style style) { return style == Style::Linked || style == Style::Interleaved; }

}  // namespace linsets::study
