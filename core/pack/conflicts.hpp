#pragma once

#include <optional>
#include <vector>

#include "model/deadline.hpp"
#include "pack/bits.hpp"
#include "pack/problem.hpp"

namespace linsets::pack {

using Adjacency = std::vector<Bits>;

/// The paper's conflict graph.
struct Conflicts {
  const Problem& problem;
  Adjacency apart;     ///< Pairs that cannot share a row.
  Adjacency crossing;  ///< Interleaved only: pairs that can share a row, but not a lane.
};

/// Nothing if the time is up, or the sets are too many for a bit per pair.
std::optional<Conflicts> conflictsOf(const Problem& problem, const Deadline& deadline);

/// Adds sets to a clique, which must not be empty, until no more fit. An ascending clique stays so.
Indices maximalClique(Indices clique, const Adjacency& graph);

/// For each column where a range starts, the sets whose ranges cover it, unless they all cover the next such.
std::vector<Indices> rangeCliques(const Problem& problem);

}  // namespace linsets::pack
