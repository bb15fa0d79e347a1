#include "pack/dsatur.hpp"

#include <algorithm>
#include <utility>

namespace linsets::pack {
namespace {

/// A partial packing that knows which rows refuse each waiting set. Placements are undone last first.
class Saturation {
 public:
  Saturation(const Conflicts& conflicts, int rows)
      : conflicts_(conflicts),
        problem_(conflicts.problem),
        rowOf_(problem_.sets(), -1),
        members_(rows),
        refused_(rows, Bits(problem_.sets())),
        urgency_(problem_.sets()),
        lanes_(problem_.sets()) {
    for (int set = 0; set < problem_.sets(); ++set) {
      urgency_[set] = 4 * conflicts.apart[set].count() + conflicts.crossing[set].count();
    }
  }

  const Indices& rowOf() const { return rowOf_; }
  int usedRows() const { return usedRows_; }
  std::int64_t work() const { return work_; }

  /// The waiting set that the most rows refuse, then the one with the most conflicts; or -1.
  int next() {
    work_ += problem_.sets();
    const auto most = std::max_element(urgency_.begin(), urgency_.end());
    return *most < 0 ? -1 : static_cast<int>(most - urgency_.begin());
  }

  bool takes(int row, int set) {
    if (refused_[row].has(set)) return false;
    if (problem_.lanes() != 2 || !problem_.rules.circular) return true;
    Indices joined = members_[row];
    joined.push_back(set);
    work_ += 50 * countOf(joined);
    return assignLanes(problem_, joined, lanes_);
  }

  void place(int set, int row) {
    marks_.push_back(countOf(trail_));
    rowOf_[set] = row;
    urgency_[set] -= kPlaced;
    usedRows_ += members_[row].empty();
    const auto refuse = [&](int other) {
      ++work_;
      if (rowOf_[other] >= 0 || refused_[row].has(other)) return;
      refused_[row].add(other);
      urgency_[other] += kRefusal;
      trail_.push_back(other);
    };
    if (countOf(members_[row]) + 1 == problem_.capacity()) {
      for (int other = 0; other < problem_.sets(); ++other) refuse(other);
    } else {
      conflicts_.apart[set].forEach(refuse);
      for (const int member : members_[row]) {
        if (problem_.lanes() != 2 || !conflicts_.crossing[set].has(member)) continue;
        third_ = conflicts_.crossing[set];
        third_.intersect(conflicts_.crossing[member]);
        third_.forEach(refuse);
      }
    }
    members_[row].push_back(set);
  }

  void undo(int set) {
    const int row = std::exchange(rowOf_[set], -1);
    urgency_[set] += kPlaced;
    members_[row].pop_back();
    usedRows_ -= members_[row].empty();
    for (; countOf(trail_) > marks_.back(); trail_.pop_back()) {
      refused_[row].remove(trail_.back());
      urgency_[trail_.back()] -= kRefusal;
    }
    marks_.pop_back();
  }

  /// Frees the memory that undoing would need.
  void commit() { trail_.clear(); }

 private:
  static constexpr std::int64_t kRefusal = 1 << 20;
  static constexpr std::int64_t kPlaced = kRefusal << 20;

  const Conflicts& conflicts_;
  const Problem& problem_;
  Indices rowOf_;
  std::vector<Indices> members_;
  std::vector<Bits> refused_;
  std::vector<std::int64_t> urgency_;
  Indices trail_;
  Indices marks_;
  Indices lanes_;
  Bits third_;
  int usedRows_ = 0;
  std::int64_t work_ = 0;
};

struct Backtracking {
  Saturation partial;
  Packing& best;
  std::int64_t mostWork;
  const Deadline& deadline;
  std::int64_t nextLook = 0;

  /// False if it was stopped.
  bool complete() {
    if (partial.work() >= nextLook) {
      if (partial.work() > mostWork || deadline.passed()) return false;
      nextLook = partial.work() + 20'000;
    }
    const int set = partial.next();
    if (set < 0) best.offer(partial.rowOf());
    // Empty rows are all alike, so only the first is tried.
    for (int row = 0; set >= 0 && row <= partial.usedRows(); ++row) {
      if (best.proved() || std::max(row + 1, partial.usedRows()) >= best.rows) break;
      if (!partial.takes(row, set)) continue;
      partial.place(set, row);
      if (!complete()) return false;
      partial.undo(set);
    }
    return true;
  }
};

/// Each set is a frame on the stack.
constexpr int kMostSetsToBacktrack = 3000;

}  // namespace

void dsatur(const Conflicts& conflicts, Packing& best, const Deadline& deadline) {
  Saturation partial(conflicts, best.rows);
  for (int set = partial.next(), placed = 1; set >= 0; set = partial.next(), ++placed) {
    int row = 0;
    while (!partial.takes(row, set)) ++row;
    if (row + 1 == best.rows || (placed % 128 == 0 && deadline.passed())) return;
    partial.place(set, row);
    partial.commit();
  }
  best.offer(partial.rowOf());
}

void backtrack(const Conflicts& conflicts, const Indices& clique, Packing& best, std::int64_t mostWork,
               const Deadline& deadline) {
  if (conflicts.problem.sets() > kMostSetsToBacktrack) return;
  Backtracking search{Saturation(conflicts, best.rows), best, mostWork, deadline};
  for (int row = 0; row < countOf(clique); ++row) search.partial.place(clique[row], row);
  if (search.complete()) best.lowerBound = best.rows;
}

}  // namespace linsets::pack
