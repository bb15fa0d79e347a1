#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "statistics/two_samples.hpp"
#include "statistics/variable.hpp"

namespace linsets::statistics {

/// One attribute in the two groups: boxes for a number, and counts for a category.
struct AttributeComparison {
  std::string name;
  bool numeric = false;
  std::array<std::optional<Box>, 2> boxes;
  std::vector<std::string> categories;
  std::array<std::vector<double>, 2> counts;
  std::array<double, 2> missing{};
  std::optional<Difference> difference;
  double logQ = 0;  ///< Benjamini and Hochberg's, over the attributes that have a test.
};

struct Comparison {
  std::array<std::uint64_t, 2> sizes{};         ///< Of the groups, which have nothing in common.
  std::uint64_t shared = 0;                     ///< The elements that were in both selections.
  std::vector<AttributeComparison> attributes;  ///< The least p first.
  std::vector<std::string> notes;
};

/// Compares the elements of two lists of columns over all attributes. Where one selection lies within the
/// other, it is compared with the rest of the other. Otherwise what they share is left out of both.
Comparison compare(const Dataset& dataset, const std::array<std::vector<ColumnId>, 2>& selections);

}  // namespace linsets::statistics
