#pragma once

#include <vector>

#include "model/matrix.hpp"

namespace linsets::statistics {

/// Two clusters become one. With n items, 0 to n - 1 are the items and n + i is the cluster of merge i.
struct Merge {
  int first = 0;
  int second = 0;
  double distance = 0;
};

struct Clustering {
  std::vector<Merge> merges;  ///< The nearest first.
  Indices order;              ///< The items, with each cluster in one run.
};

/// Average linkage on a symmetric matrix, in cubic time. At each merge the two runs are turned so that the
/// ends that meet are as near as they can be.
Clustering clusterByAverage(const std::vector<std::vector<double>>& distances);

}  // namespace linsets::statistics
