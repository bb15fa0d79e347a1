#pragma once

#include "scene/frame.hpp"
#include "scene/subject.hpp"

/// Labelling, colouring and grouping the sets by their attributes.
namespace linsets::scene {

/// The options with the labels and colours that `labelBy`, `colorBy` and `groupBy` give, as looks that the
/// caller's own overrule. Where colours stand for the elements' categories, sets with their own rows get one
/// ink. Throws a usage error for an attribute that no set has.
FigureOptions withSetAttributes(const Layout& layout, FigureOptions options, const Dataset* data);

/// Where each set has its own row, sorts the rows by the option `groupBy`, and names each group in its first.
void groupRows(Subject& subject);

/// The room above the first row of a group, in ems of the sets' names.
constexpr double kGroupHeading = 1.9;

/// Draws each group's name and a rule across `span`, above its first row.
void drawGroupHeadings(const Subject& subject, double fontSize, Span span, const std::vector<Span>& rows,
                       Scene& scene);

/// The legend of the sets' colours, unless headings say the same. Returns where it ends.
double drawSetLegend(const Subject& subject, Span span, double top, Scene& scene);

}  // namespace linsets::scene
