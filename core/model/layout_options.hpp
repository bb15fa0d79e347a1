#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "model/ids.hpp"

namespace linsets {

/// Which sets may share a row.
enum class Style {
  Linear,       ///< Γ0: none.
  Packed,       ///< Γ1: sets that do not meet.
  Linked,       ///< Γ2: sets whose ranges do not overlap.
  Interleaved,  ///< Γ3: sets that do not meet, with at most two ranges over any column.
};

enum class Solver {
  Auto,       ///< Proves the blocks, and tries for a proof of the rows where one is likely to be quick.
  Exact,      ///< Works on both proofs until they are done or the time is up.
  Heuristic,  ///< Local search and cheap bounds, without GLPK.
};

enum class RowOrder { Similarity, Random, Given };

struct LayoutOptions {
  Style style = Style::Linked;
  int maxPerRow = 0;  ///< The paper's bound B, or 0 for none.
  Solver solver = Solver::Auto;
  double timeLimit = 10;  ///< Seconds for the whole layout.
  std::uint32_t seed = 1;
  RowOrder rowOrder = RowOrder::Similarity;
  bool tieSearch = true;  ///< Searches the orders that tie on blocks for the fewest rows.
  bool circular = false;
  std::vector<std::string> keepTogether;  ///< Names of sets that must each be one block.
  /// Columns of the unfiltered data (see Column::sources) in the order to keep. Empty to have it solved.
  std::vector<ColumnId> pinnedOrder;
};

}  // namespace linsets
