#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "model/incidence.hpp"

namespace linsets::filter {

/// Data with more sets than this shows only its largest, unless the options choose otherwise.
constexpr std::size_t kMostSetsUnasked = 1000;
constexpr std::size_t kSetsInFirstPicture = 25;

struct FilterOptions {
  std::vector<std::string> only;  ///< Empty for every set.
  std::vector<std::string> hide;
  std::size_t top = 0;  ///< Keeps this many of the largest sets that are left, or 0.
  bool allSets = false;
  std::uint64_t minColumnSize = 1;
  bool showUnassigned = false;  ///< Keeps the elements that are in no shown set.
  std::size_t topColumns = 0;   ///< Keeps this many of the largest columns that are left, or 0.
  int minDegree = 0;            ///< Keeps the columns that are in at least this many of the sets shown,
  int maxDegree = 0;            ///< and in at most this many. 0 is no bound.
};

/// Drops sets, merges the columns that become equal, then drops columns. Set sizes stay those of the whole
/// data, and `hidden` counts what went. Throws a usage error for a name that is no set's.
Incidence apply(const Incidence& incidence, const FilterOptions& options);

}  // namespace linsets::filter
