#pragma once

#include <numeric>
#include <vector>

namespace linsets {

/// Union-find over 0 to count - 1. A group's root is its smallest member, so results have a fixed order.
class DisjointSets {
 public:
  explicit DisjointSets(int count) : parent_(count) { std::iota(parent_.begin(), parent_.end(), 0); }

  int root(int item) {
    while (parent_[item] != item) item = parent_[item] = parent_[parent_[item]];
    return item;
  }

  /// False if the two were joined already.
  bool join(int a, int b) {
    a = root(a);
    b = root(b);
    parent_[a < b ? b : a] = a < b ? a : b;
    return a != b;
  }

  /// The groups by their smallest member, each ascending.
  std::vector<std::vector<int>> groups() {
    std::vector<std::vector<int>> all;
    std::vector<int> groupOf(parent_.size());
    for (int item = 0; item < static_cast<int>(parent_.size()); ++item) {
      if (root(item) == item) {
        groupOf[item] = static_cast<int>(all.size());
        all.emplace_back();
      }
      all[groupOf[root(item)]].push_back(item);
    }
    return all;
  }

 private:
  std::vector<int> parent_;
};

}  // namespace linsets
