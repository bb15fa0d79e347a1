#pragma once

#include <cstdint>
#include <functional>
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

enum class RowOrder {
  Similarity,  ///< Neighbouring rows share many columns.
  Random,
  Given,     ///< As the data lists the sets.
  Position,  ///< By where the sets' elements stand, so that the blocks run down the diagonal.
  Size,      ///< Largest first.
  Name,      ///< Alphabetically, with numbers compared by value.
};

enum class ColumnOrder {
  Blocks,    ///< The fewest blocks.
  Gathered,  ///< Spends `extraBlocks` to bring each set and its relatives together.
  Size,      ///< Largest first.
  Degree,    ///< Those in the fewest sets first, and among those the largest.
};

/// Each block of the named set costs `weight` in place of 1.
struct SetWeight {
  std::string set;
  int weight = 1;
};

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
  ColumnOrder columnOrder = ColumnOrder::Blocks;  ///< A pinned order overrides it.
  double extraBlocks = 30;                        ///< What Gathered may spend above the fewest, in percent.
  /// Names of sets whose rows come first, in this order. The other rows follow in `rowOrder`.
  std::vector<std::string> setOrder;
  std::vector<SetWeight> setWeights;
  /// Polled now and then on the calling thread. Once it returns true, the layout ends as at its time limit.
  std::function<bool()> shouldStop;
  /// Goes straight to the linear relaxation, as the release that defined study files did. The counts of
  /// blocks are the same either way, but another of the tied orders may result.
  bool forStudy = false;
};

}  // namespace linsets
