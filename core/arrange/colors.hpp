#pragma once

#include "model/layout.hpp"

namespace linsets::arrange {

enum class Palette { Tableau, Colorblind, Grey };

/// Colours every placed set so that neighbours in a row and above one another differ clearly. The rows must
/// be in their final order. No colour repeats in a row that the palette is large enough for. In a longer row
/// a colour repeats only between sets whose ranges neither overlap nor follow one another, or else the two
/// differ in their hatch. Where all sets have a `colorIndex`, that alone decides.
void assignColors(Layout& layout, Palette palette = Palette::Tableau);

}  // namespace linsets::arrange
