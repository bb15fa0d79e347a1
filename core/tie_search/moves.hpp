#pragma once

#include <cstdint>

#include "model/random.hpp"
#include "order/graph.hpp"
#include "tie_search/profile.hpp"

namespace linsets::tie_search {

/// Puts the columns from `start` on into the order of `stretch`.
struct Move {
  int start = 0;
  Indices stretch;
  int gain = 0;  ///< In weight, so in blocks saved. Never negative.
};

/// Draws random 2-opt and 3-opt moves that add no block. Cut c lies before position c.
/// A break is a cut across which no set is shared, and a path is the stretch between two breaks.
class Moves {
 public:
  Moves(const order::Graph& graph, const Profile& profile, Random& random);

  /// Makes one attempt, and most fail.
  bool draw(Move& move);
  /// To be called once the profile has applied the move.
  void follow(const Move& move);

 private:
  int columnAt(int position) const;
  int relatedPosition(int column);
  int breakFrom(int cut, int direction) const;
  int relatedCut(int cut);
  bool carryPaths(int position, Move& move);
  bool reverse(int p, int q, Move& move) const;
  bool reconnect(int p, int q, int r, Move& move);
  void append(int from, int to, bool reversed, Move& move) const;

  const order::Graph& graph_;
  const Profile& profile_;
  Random& random_;
  int size_;
  Indices joins_;  ///< The weight across each cut.
};

}  // namespace linsets::tie_search
