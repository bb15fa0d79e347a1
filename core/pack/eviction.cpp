#include "pack/eviction.hpp"

#include <algorithm>
#include <limits>
#include <utility>

namespace linsets::pack {
namespace {

class Eviction {
 public:
  Eviction(const Conflicts& conflicts, const Packing& start, Random& random)
      : conflicts_(conflicts),
        problem_(conflicts.problem),
        random_(random),
        lanes_(problem_.lanes() == 2 ? 2 : 1),
        rowOf_(start.rowOf),
        laneOf_(problem_.sets()),
        members_(start.setsInRows()),
        weight_(problem_.sets(), 1),
        evictedFrom_(problem_.sets(), -1) {
    if (lanes_ == 1) return;
    for (const Indices& row : members_) assignLanes(problem_, row, laneOf_);
  }

  const Indices& rowOf() const { return rowOf_; }

  bool closeRow(std::int64_t patience, const Deadline& deadline) {
    const auto smallest =
        std::min_element(members_.begin(), members_.end(),
                         [](const Indices& a, const Indices& b) { return a.size() < b.size(); });
    std::swap(*smallest, members_.back());
    for (const int set : *smallest) rowOf_[set] = static_cast<int>(smallest - members_.begin());
    waiting_ = std::move(members_.back());
    members_.pop_back();
    for (const int set : waiting_) rowOf_[set] = -1;

    work_ = 0;
    for (int step = 0; !waiting_.empty(); ++step) {
      if (work_ > patience || (step % 64 == 0 && deadline.passed())) return false;
      std::swap(waiting_[random_.below(waiting_.size())], waiting_.back());
      const int set = waiting_.back();
      waiting_.pop_back();
      moveIn(set, cheapestSlot(set));
    }
    return true;
  }

 private:
  bool isFull(int row) const { return countOf(members_[row]) == problem_.capacity(); }

  int lightestIn(int row) const {
    return *std::min_element(members_[row].begin(), members_[row].end(),
                             [&](int a, int b) { return weight_[a] < weight_[b]; });
  }

  /// Lane l of row r is slot r * lanes + l.
  int cheapestSlot(int set) {
    costs_.assign(members_.size() * lanes_, 0);
    conflicts_.apart[set].forEach([&](int other) {
      ++work_;
      for (int lane = 0; lane < lanes_ && rowOf_[other] >= 0; ++lane) {
        costs_[rowOf_[other] * lanes_ + lane] += weight_[other];
      }
    });
    conflicts_.crossing[set].forEach([&](int other) {
      ++work_;
      if (rowOf_[other] >= 0) costs_[rowOf_[other] * lanes_ + laneOf_[other]] += weight_[other];
    });
    work_ += countOf(costs_) + conflicts_.apart[set].words() + 20;

    int cheapest = 0;
    std::int64_t least = std::numeric_limits<std::int64_t>::max();
    for (int slot = 0, ties = 0; slot < countOf(costs_); ++slot) {
      if (costs_[slot] > least) continue;
      const int row = slot / lanes_;
      const std::int64_t cost = costs_[slot] == 0 && isFull(row) ? weight_[lightestIn(row)] : costs_[slot];
      if (cost > least || (cost > 0 && slot == evictedFrom_[set])) continue;
      ties = cost < least ? 1 : ties + 1;
      least = cost;
      if (random_.below(ties) == 0) cheapest = slot;
    }
    return cheapest;
  }

  void moveIn(int set, int slot) {
    const int row = slot / lanes_;
    const int lane = slot % lanes_;
    const auto evictIf = [&](auto mustGo) {
      std::erase_if(members_[row], [&](int other) {
        if (!mustGo(other)) return false;
        rowOf_[other] = -1;
        evictedFrom_[other] = row * lanes_ + laneOf_[other];
        waiting_.push_back(other);
        return true;
      });
    };
    evictIf([&](int other) {
      return conflicts_.apart[set].has(other) ||
             (lanes_ == 2 && laneOf_[other] == lane && conflicts_.crossing[set].has(other));
    });
    if (isFull(row)) evictIf([lightest = lightestIn(row)](int other) { return other == lightest; });
    work_ += countOf(members_[row]);
    members_[row].push_back(set);
    rowOf_[set] = row;
    laneOf_[set] = lane;
    ++weight_[set];
  }

  const Conflicts& conflicts_;
  const Problem& problem_;
  Random& random_;
  int lanes_;
  Indices rowOf_;  ///< -1 while it waits.
  Indices laneOf_;
  std::vector<Indices> members_;
  Indices waiting_;
  Indices weight_;
  Indices evictedFrom_;  ///< A set does not force its way straight back into this slot.
  std::vector<std::int64_t> costs_;
  std::int64_t work_ = 0;
};

}  // namespace

void closeRows(const Conflicts& conflicts, Packing& best, std::int64_t patience, Random& random,
               const Deadline& deadline) {
  if (best.proved()) return;
  Eviction search(conflicts, best, random);
  while (!best.proved() && search.closeRow(patience, deadline)) best.offer(search.rowOf());
}

}  // namespace linsets::pack
