#pragma once

#include "read/shapes/plan.hpp"

/// A row per element and a column of flags per set, among any other columns.
namespace linsets::read {

/// How many columns hold flags.
std::size_t countFlagColumns(const Grid& grid);

bool looksLikeMatrix(const Grid& grid);
/// Names, then only numbers with zeros among them, as in a table of abundances.
bool looksLikeAmounts(const Grid& grid);

/// The column that best names the rows, out of `candidates`, or kNoColumn.
std::size_t labelColumn(const Grid& grid, const std::vector<std::size_t>& candidates);

Plan planMatrix(const Context& context);
void readMatrix(const Context& context, const Plan& plan, Builder& builder);

}  // namespace linsets::read
