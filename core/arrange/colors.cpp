#include "arrange/colors.hpp"

#include <array>

namespace linsets::arrange {

void assignColors(Layout& layout, Palette) {
  constexpr std::array kTableau = {"#4e79a7", "#f28e2b", "#e15759", "#76b7b2", "#59a14f",
                                   "#edc948", "#b07aa1", "#ff9da7", "#9c755f", "#bab0ac"};
  std::size_t next = 0;
  for (Row& row : layout.rows) {
    for (PlacedSet& placed : row) placed.color = kTableau[next++ % kTableau.size()];
  }
}

}  // namespace linsets::arrange
