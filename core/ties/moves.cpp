#include "ties/moves.hpp"

#include <algorithm>
#include <array>
#include <iterator>

namespace linsets::ties {

Moves::Moves(const order::Graph& graph, const Profile& profile, Random& random)
    : graph_(graph), profile_(profile), random_(random), size_(graph.size()), joins_(size_ + 1) {
  follow({0, profile.order()});
}

int Moves::columnAt(int position) const {
  if (position >= 0 && position < size_) return profile_.order()[position];
  return graph_.circular() ? profile_.order()[position < 0 ? size_ - 1 : 0] : size_;
}

void Moves::follow(const Move& move) {
  for (int cut = move.start; cut <= move.start + countOf(move.stretch); ++cut) {
    joins_[cut] = graph_.weight(columnAt(cut - 1), columnAt(cut));
  }
  joins_[0] = joins_[size_] = graph_.weight(columnAt(-1), columnAt(0));
}

/// A cut whose columns could join this one's without loss: beside a column that shares a set with one of
/// them, or where nothing is shared anyway.
int Moves::relatedCut(int cut) {
  const std::uint64_t dice = random_.next();
  const int column = columnAt(cut - static_cast<int>(dice & 1));
  const bool isBreak = joins_[cut] == 0;
  if (column < size_ && static_cast<int>(dice >> 8 & 15) >= (isBreak ? 8 : 3)) {
    const Indices& sets = graph_.matrix().setsOf[column];
    if (sets.empty()) return cut;
    const Indices& members = graph_.matrix().columnsOf[sets[random_.below(sets.size())]];
    return profile_.position(members[random_.below(members.size())]) + static_cast<int>(dice >> 1 & 1);
  }
  // Near breaks are drawn more often than far ones: those moves are cheaper to weigh, and likelier to pass.
  const int reach = std::max(4, size_ >> (dice >> 16 & 0xffff) % 6);
  const int direction = (dice & 2) != 0 ? 1 : -1;
  int other = std::clamp(cut + direction * (1 + random_.below(reach)), 0, size_);
  for (int steps = 0; steps < 32 && other > 0 && other < size_ && joins_[other] != 0; ++steps)
    other += direction;
  return other;
}

void Moves::append(int from, int to, bool reversed, Move& move) const {
  const auto first = profile_.order().begin() + from;
  const auto last = profile_.order().begin() + to;
  if (reversed) {
    move.stretch.insert(move.stretch.end(), std::make_reverse_iterator(last),
                        std::make_reverse_iterator(first));
  } else {
    move.stretch.insert(move.stretch.end(), first, last);
  }
}

bool Moves::reverse(int p, int q, Move& move) const {
  if (q - p < 2 || q - p == size_) return false;
  move.gain = graph_.weight(columnAt(p - 1), columnAt(q - 1)) + graph_.weight(columnAt(p), columnAt(q)) -
              joins_[p] - joins_[q];
  if (move.gain < 0) return false;
  move.start = p;
  move.stretch.clear();
  append(p, q, true, move);
  return true;
}

/// Tries the four ways to put back the stretches A = [p, q) and B = [q, r) that change all three joins.
bool Moves::reconnect(int p, int q, int r, Move& move) {
  if (p == q || q == r || (graph_.circular() && r - p == size_)) return false;
  const int left = columnAt(p - 1);
  const int a1 = columnAt(p);
  const int a2 = columnAt(q - 1);
  const int b1 = columnAt(q);
  const int b2 = columnAt(r - 1);
  const int right = columnAt(r);
  const int leftB1 = graph_.weight(left, b1);
  const int a2Right = graph_.weight(a2, right);
  const int a1B2 = graph_.weight(a1, b2);
  const std::array<int, 4> weights = {
      leftB1 + a1B2 + a2Right,                                     // B A
      graph_.weight(left, b2) + graph_.weight(b1, a1) + a2Right,   // B reversed, A
      leftB1 + graph_.weight(b2, a2) + graph_.weight(a1, right),   // B, A reversed
      graph_.weight(left, a2) + a1B2 + graph_.weight(b1, right)};  // Each reversed in place
  for (int i = 0, first = random_.below(4); i < 4; ++i) {
    const int way = (first + i) % 4;
    move.gain = weights[way] - joins_[p] - joins_[q] - joins_[r];
    if (move.gain < 0) continue;
    move.start = p;
    move.stretch.clear();
    if (way == 3) append(p, q, true, move);
    append(q, r, way % 2 == 1, move);
    if (way != 3) append(p, q, way == 2, move);
    return true;
  }
  return false;
}

bool Moves::draw(Move& move) {
  const int first = random_.below(size_ + 1);
  const int second = relatedCut(first);
  const int dice = random_.below(8);
  if (dice < 2 && reverse(std::min(first, second), std::max(first, second), move)) return true;
  const int third = relatedCut(dice % 2 == 0 ? first : second);
  const int p = std::min({first, second, third});
  const int r = std::max({first, second, third});
  return reconnect(p, first + second + third - p - r, r, move);
}

}  // namespace linsets::ties
