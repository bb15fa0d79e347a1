#pragma once

#include <bit>
#include <cstdint>
#include <vector>

#include "model/matrix.hpp"

namespace linsets::order {

/// Sums of weights. A set that must stay together weighs more than all blocks, so these outgrow an int.
using Weight = std::int64_t;

struct Edge {
  int a;
  int b;
};

/// The columns of a matrix as nodes, where an edge weighs as much as the sets that hold both its ends.
/// Blocks are memberships less the weight between neighbours, so the best order has the most weight.
/// Edges are never listed: weights are computed on demand, and cached.
class Graph {
 public:
  Graph(const Matrix& matrix, Indices setWeights, bool circular);

  const Matrix& matrix() const { return matrix_; }
  int size() const { return matrix_.columns(); }
  bool circular() const { return circular_; }

  /// Node size() is the depot: a column in no set, which closes a straight order into a tour.
  int weight(int a, int b) const {
    if ((signature_[a] & signature_[b]) == 0) return 0;
    if (words_ > 0) return sharedBits(a, b);
    const std::uint64_t key = a < b ? pairKey(a, b) : pairKey(b, a);
    Cached& cached = cache_[(key * 0x9e3779b97f4a7c15ULL) >> cacheShift_];
    if (cached.key != key) cached = {key, intersect(a, b)};
    return cached.weight;
  }

  /// The weight of a node's own sets.
  int load(int node) const { return load_[node]; }
  /// The weight of the sets that hold just one of the two.
  int distance(int a, int b) const { return load_[a] + load_[b] - 2 * weight(a, b); }
  Weight weightOf(const Indices& order) const;
  /// The weight of an order in which each set is one block. No order has more.
  Weight unbrokenWeight() const;

  struct Neighbour {
    int node;
    int weight;
  };
  /// Every node from `least` on that shares a set with this one. Valid until the next call.
  const std::vector<Neighbour>& neighbours(int node, int least = 0) const;
  /// The steps that neighbours() takes over all nodes.
  Weight scanCost() const { return scanCost_; }

 private:
  struct Cached {
    std::uint64_t key = ~0ULL;
    int weight = 0;
  };

  static std::uint64_t pairKey(std::uint64_t low, std::uint64_t high) { return low << 32 | high; }
  int intersect(int a, int b) const;
  int sharedBits(int a, int b) const {
    int count = 0;
    for (int word = 0; word < words_; ++word)
      count += std::popcount(bits_[a * words_ + word] & bits_[b * words_ + word]);
    return count;
  }

  const Matrix& matrix_;
  Indices setWeights_;
  bool circular_;
  Indices load_;
  std::vector<std::uint64_t> signature_;  ///< One bit per set, modulo 64.
  int words_ = 0;  ///< Per node in `bits_`, or 0 where the sets are many or weighted and the cache serves.
  std::vector<std::uint64_t> bits_;
  Weight scanCost_ = 0;
  int cacheShift_ = 0;
  mutable std::vector<Cached> cache_;
  mutable Indices sums_;
  mutable std::vector<Neighbour> found_;
};

/// The best order known, and how much weight any order can have.
struct Incumbent {
  Indices order;
  Weight weight = 0;
  Weight bound = 0;

  bool proved() const { return weight >= bound; }
  /// Replaces the order unless the other is worse. True if the other is strictly better.
  bool offer(const Graph& graph, Indices other);
};

}  // namespace linsets::order
