#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "model/incidence.hpp"

namespace linsets {

/// The data with its elements merged into columns: what reading gives to a caller.
struct Dataset {
  Incidence incidence;
  IdVector<ElementId, std::string> names;
  IdVector<ElementId, ColumnId> columnOf;
  IdVector<ElementId, std::uint64_t> weights;  ///< Empty when each element stands for one.
  std::vector<Attribute> attributes;

  std::uint64_t weightOf(ElementId element) const { return weights.empty() ? 1 : weights[element]; }
};

}  // namespace linsets
