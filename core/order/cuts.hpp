#pragma once

#include <vector>

#include "model/random.hpp"
#include "order/graph.hpp"

namespace linsets::order {

constexpr double kTolerance = 1e-6;

/// An edge with a positive value in the relaxation.
struct Flow {
  int a;
  int b;
  double value;
};

/// The edges inside each part, summed over the parts, are at most `limit` in every order.
struct Cut {
  std::vector<Indices> parts;
  int limit;
};

/// Violated cuts that forbid a cycle. Exact: if there are none, the result is empty, and only then.
/// On a circle, the cycle through all nodes is allowed.
std::vector<Cut> findSubtours(int nodes, const std::vector<Flow>& support, bool circular);

/// Violated blossom inequalities, by the odd components of the fractional edges. A heuristic.
std::vector<Cut> findBlossoms(int nodes, const std::vector<Flow>& support);

/// Violated combs: the blossoms that show once a random choice of the `tight` groups is shrunk. The edges
/// inside each such group add up to one less than its nodes. A heuristic.
std::vector<Cut> findCombs(int nodes, const std::vector<Flow>& support, std::vector<Indices> tight,
                           Random& random);

}  // namespace linsets::order
