#pragma once

#include "read/shapes/plan.hpp"

/// One set per line: its name, in GMT a description, then its elements.
namespace linsets::read {

/// Whether the rows are too uneven for a table with columns.
bool isUneven(const Grid& grid);
/// Whether the second cell of the rows is empty, "na", an address or the like.
bool hasDescriptions(const Grid& grid);
/// Whether the first column holds names of sets and the first row elements, rather than the reverse.
bool looksLikeLines(const Grid& grid);

/// The shape is Lines, Gmt, or Auto for whichever fits.
Plan planLines(const Context& context, Shape shape);
void readLines(const Context& context, const Plan& plan, Builder& builder);

}  // namespace linsets::read
