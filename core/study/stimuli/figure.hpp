#pragma once

#include "plot/plot.hpp"
#include "study/design.hpp"

namespace linsets::study {

/// Draws a condition that is none of the paper's styles, so that it fits a laptop's window. `common` holds
/// the width, the type size and the dotted names, which all pictures share. With `named`, a figure of bars,
/// which has no room for the elements' names, gets wider columns and the names under them.
plot::Plot drawFigure(const Incidence& data, const Figure& figure, const scene::FigureOptions& common,
                      bool named, const Design& design);

/// Whether the picture has the name of every element.
bool namesEveryone(const plot::Plot& plot);

}  // namespace linsets::study
