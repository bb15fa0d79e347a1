#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "statistics/background.hpp"

namespace linsets::statistics {

/// Chances are natural logarithms, since they may be far below the smallest double.
struct Overlap {
  std::vector<SetId> sets;  ///< Ascending.
  std::uint64_t size = 0;   ///< The elements in all of `sets`.
  std::uint64_t only = 0;   ///< Those of them that are in no other set of the data.
  double jaccard = 0;       ///< `size` over the size of the union.
  double expected = 0;
  double logP = 0;  ///< Of `size` or more, if each set were drawn uniformly from the background.
  double logQ = 0;  ///< Benjamini and Hochberg's, over every combination tested.

  /// Absent where a set is empty.
  std::optional<double> fold() const {
    return expected > 0 ? std::optional(static_cast<double>(size) / expected) : std::nullopt;
  }
};

struct OverlapOptions {
  std::vector<SetId> sets;  ///< Those to combine, ascending.
  std::size_t minDegree = 2;
  std::size_t maxDegree = 2;
  bool test = true;  ///< Whether to work out p and q.
};

struct Overlaps {
  std::uint64_t tested = 0;
  std::vector<Overlap> listed;  ///< The least p first, then the largest.
  std::vector<std::string> notes;
};

/// Tests every combination of the sets. Where they are very many, the empty ones are not listed. Throws an
/// Error of kind Usage, which names the limit, where they are too many.
Overlaps overlapsOf(const Background& background, const OverlapOptions& options);

}  // namespace linsets::statistics
