#include "tie_search/moves.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <iterator>

namespace linsets::tie_search {
namespace {

constexpr int kLongestPath = 40;

}  // namespace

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

int Moves::relatedPosition(int column) {
  const Indices& sets = graph_.matrix().setsOf[column];
  if (sets.empty()) return profile_.position(column);
  const Indices& members = graph_.matrix().columnsOf[sets[random_.below(sets.size())]];
  return profile_.position(members[random_.below(members.size())]);
}

/// The next cut in this direction across which nothing is shared, or where the search for one ends.
int Moves::breakFrom(int cut, int direction) const {
  for (int steps = 0; steps < kLongestPath && cut > 0 && cut < size_ && joins_[cut] != 0; ++steps)
    cut += direction;
  return std::clamp(cut, 0, size_);
}

/// A cut whose columns could join this one's without loss: beside a related column, or at a break.
int Moves::relatedCut(int cut) {
  const std::uint64_t dice = random_.next();
  const int column = columnAt(cut - static_cast<int>(dice & 1));
  const int side = static_cast<int>(dice >> 1 & 1);
  if (column < size_ && (dice >> 8 & 0xffff) % 3 != 0) return relatedPosition(column) + side;
  // Near breaks are drawn more often than far ones: those moves are cheaper to evaluate, and more often
  // accepted.
  const int reach = std::max(4, size_ >> (dice >> 32) % 7);
  const int direction = 2 * side - 1;
  return breakFrom(cut + direction * (1 + random_.below(reach)), direction);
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

/// Takes the path around a position, with a few of those next to it, to a break near a related column.
bool Moves::carryPaths(int position, Move& move) {
  const std::uint64_t dice = random_.next();
  int p = breakFrom(position, -1);
  int q = breakFrom(position + 1, 1);
  for (int more = std::countl_zero(dice); more > 0; --more) {
    if ((dice & 1) != 0) {
      p = breakFrom(p - 1, -1);
    } else {
      q = breakFrom(q + 1, 1);
    }
  }
  const int related = relatedPosition(columnAt(position));
  if (related >= p && related < q) return (dice >> 2 & 7) == 0 && reverse(p, q, move);
  const int target = (dice & 2) != 0 ? breakFrom(related + 1, 1) : breakFrom(related, -1);
  return target < p ? reconnect(target, p, q, move) : target > q && reconnect(p, q, target, move);
}

bool Moves::draw(Move& move) {
  // The deeper of two positions, since that is where rows are saved.
  const int one = random_.below(size_);
  const int other = random_.below(size_);
  const int position = profile_.depth(one) >= profile_.depth(other) ? one : other;
  const int dice = random_.below(64);
  if (dice >= 32) return carryPaths(position, move);

  const int first = position + dice % 2;
  const int second = relatedCut(first);
  if (dice < 4 && reverse(std::min(first, second), std::max(first, second), move)) return true;
  const int third = relatedCut(dice % 4 < 2 ? first : second);
  const int p = std::min({first, second, third});
  const int r = std::max({first, second, third});
  return reconnect(p, first + second + third - p - r, r, move);
}

}  // namespace linsets::tie_search
