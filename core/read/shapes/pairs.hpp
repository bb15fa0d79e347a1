#pragma once

#include <optional>

#include "read/shapes/plan.hpp"

/// One column names sets and another names elements. In the shape Cells, one of the two holds lists.
namespace linsets::read {

/// How much evidence a plan needs.
enum class Evidence {
  Header,  ///< Known words in the header.
  Values,  ///< Or what the cells hold.
  None,    ///< The user chose the shape.
};

std::optional<Plan> planCells(const Context& context, Evidence evidence);
std::optional<Plan> planPairs(const Context& context, Evidence evidence);

/// Whether the first row of a plan for pairs or cells names the two columns.
bool hasPairHeader(const Context& context, const Plan& plan);

void readPairs(const Context& context, const Plan& plan, Builder& builder);

}  // namespace linsets::read
