#pragma once

#include <string>
#include <vector>

#include "model/dataset.hpp"

/// Changes to data that has been read.
namespace linsets::edit {

struct Edited {
  Dataset dataset;
  std::vector<std::string> notes;
};

/// Appends the sets of `added`. Elements are matched by name, and a set whose name is taken gets a number.
Edited addSets(const Dataset& dataset, const Dataset& added);

/// Elements that were only in these sets go with them, unless the data is a table of elements, which shows in
/// its having attributes or elements in no set. Throws an Error of kind Usage for an unknown name.
Edited removeSets(const Dataset& dataset, const std::vector<std::string>& names);

}  // namespace linsets::edit
