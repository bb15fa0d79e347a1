#pragma once

#include <vector>

#include "statistics/clustering.hpp"
#include "statistics/overlaps.hpp"

namespace linsets::statistics {

/// Every pair of some sets. Items of the clustering, and both indices of `cells`, are places in `sets`.
struct Pairwise {
  std::vector<SetId> sets;
  std::vector<Overlap> pairs;
  std::vector<Indices> cells;  ///< The index in `pairs`, or -1 on the diagonal.
  Clustering clustering;       ///< By Jaccard distance, whichever measure is shown.
};

/// Throws an Error of kind Usage for more than 300 sets.
Pairwise pairwiseOf(const Background& background, const std::vector<SetId>& sets, bool test = true);

}  // namespace linsets::statistics
