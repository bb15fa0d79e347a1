#pragma once

#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include "model/ids.hpp"

namespace linsets {

struct Set {
  std::string name;                 ///< UTF-8, and unique among the sets.
  std::vector<ElementId> elements;  ///< Ascending, without repeats.
  std::string label;                ///< What a figure calls it. Empty when the name serves.
  /// Facts about the set, as name and value. No name repeats.
  std::vector<std::pair<std::string, std::string>> attributes;
};

/// A fact about each element that is shown but not drawn.
struct Attribute {
  std::string name;
  IdVector<ElementId, std::string> values;
};

/// The data as it was read.
struct SetSystem {
  IdVector<SetId, Set> sets;
  /// Names may repeat: two rows of a matrix are two elements, whatever their labels.
  IdVector<ElementId, std::string> elements;
  /// How many things each element stands for. Empty when each stands for one.
  IdVector<ElementId, std::uint64_t> weights;
  std::vector<Attribute> attributes;
  /// What the elements are, as a lower-case plural such as "genes". Empty when that is unknown.
  std::string elementNoun;
};

}  // namespace linsets
