#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "model/dataset.hpp"
#include "statistics/box.hpp"

/// What the texts of an attribute mean: numbers, or categories.
namespace linsets::statistics {

/// The attribute of that name, in any letter case. Throws an Error of kind Usage that names `option` and
/// lists the attributes.
const Attribute& findAttribute(const std::vector<Attribute>& attributes, std::string_view name,
                               std::string_view option);

/// A number for each text, and NaN where it is missing. Absent unless nineteen in twenty of the values are
/// numbers; the other texts then count as missing.
std::optional<std::vector<double>> numbersOf(const std::vector<std::string>& texts);

struct Categories {
  static constexpr int kMissing = -1;

  std::vector<std::string> names;
  std::vector<int> of;    ///< For each text, an index into `names`, or kMissing.
  bool ordered = false;   ///< They are numbers or ranges of numbers, ascending. Else the commonest is first.
  bool hasOther = false;  ///< The last stands for all the rarer ones.
  std::size_t distinct = 0;  ///< How many different values there were.
};

/// At most `most` categories. Numbers with more values than that are cut into ranges at their quartiles.
Categories categoriesOf(const std::vector<std::string>& texts, std::size_t most);

/// Each element's group from 0, or kNoGroup.
using Groups = IdVector<ElementId, int>;
constexpr int kNoGroup = -1;

/// Group i holds the elements of the dataset's columns `sources[i]`.
Groups groupsOf(const Dataset& dataset, const std::vector<std::vector<ColumnId>>& sources);

struct GroupNumbers {
  Sample sample;
  double missing = 0;
};

std::vector<GroupNumbers> numbersByGroup(const Dataset& dataset, const std::vector<double>& numbers,
                                         const Groups& groups, std::size_t groupCount);

struct GroupCounts {
  std::vector<double> counts;  ///< Of each category.
  double missing = 0;
};

std::vector<GroupCounts> countsByGroup(const Dataset& dataset, const Categories& categories,
                                       const Groups& groups, std::size_t groupCount);

}  // namespace linsets::statistics
