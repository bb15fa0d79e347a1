#include "pack/sweep.hpp"

#include <algorithm>
#include <functional>
#include <queue>
#include <set>
#include <utility>

namespace linsets::pack {
namespace {

/// Opening a row is always valid, so a set gets a new one after this many rows that it does not fit. That
/// keeps the sweep linear.
constexpr int kMostRefusals = 2000;

/// The rows so far. Lane l of row r is slot r * lanes + l; a slot is open while no range occupies it.
class Rows {
 public:
  explicit Rows(const Problem& problem)
      : problem_(problem), lanes_(std::max(1, problem.lanes())), taken_(problem.matrix.columns()) {}

  int place(int set) {
    const Range range = problem_.ranges[set];
    const bool wraps = range.first > range.last;
    for (; !wraps && !busy_.empty() && busy_.top().first < range.first; busy_.pop()) {
      if (sizes_[busy_.top().second / lanes_] < problem_.capacity()) open_.insert(busy_.top().second);
    }
    const int slot = findSlot(set, wraps ? problem_.matrix.columns() - 1 : range.last);
    const int row = slot / lanes_;
    if (problem_.lanes() > 0) {
      open_.erase(slot);
      busy_.emplace(range.last, slot);
      if (wraps) freeBefore_[slot] = range.first;
    }
    if (++sizes_[row] == problem_.capacity()) {
      for (int lane = 0; lane < lanes_; ++lane) open_.erase(row * lanes_ + lane);
    }
    if (problem_.lanes() != 1) {
      for (const int column : problem_.matrix.columnsOf[set]) taken_[column].push_back(row);
    }
    return row;
  }

 private:
  int findSlot(int set, int last) {
    if (!open_.empty()) {
      for (const int column : problem_.matrix.columnsOf[set]) {
        for (const int row : taken_[column]) meets_[row] = set;
      }
    }
    int refusals = 0;
    for (const int slot : open_) {
      if (meets_[slot / lanes_] != set && last < freeBefore_[slot]) return slot;
      if (++refusals == kMostRefusals) break;
    }
    const int first = countOf(freeBefore_);
    sizes_.push_back(0);
    meets_.push_back(-1);
    for (int lane = 0; lane < lanes_; ++lane) {
      freeBefore_.push_back(problem_.matrix.columns());
      open_.insert(first + lane);
    }
    return first;
  }

  const Problem& problem_;
  int lanes_;
  Indices sizes_;
  Indices meets_;               ///< Per row, the last set that was found to meet one of its sets.
  Indices freeBefore_;          ///< Per slot, where a range that crosses twelve o'clock begins.
  std::vector<Indices> taken_;  ///< Per column, the rows that have a block there.
  std::set<int> open_;
  /// Occupied slots, by the column where their range ends.
  std::priority_queue<std::pair<int, int>, std::vector<std::pair<int, int>>, std::greater<>> busy_;
};

}  // namespace

Indices sweep(const Problem& problem) {
  if (problem.rules.style == Style::Linear) return firstIndices(problem.sets());
  std::vector<double> starts;
  starts.reserve(problem.sets());
  for (const Range range : problem.ranges) starts.push_back(range.first > range.last ? -1 : range.first);
  Rows rows(problem);
  Indices rowOf(problem.sets());
  for (const int set : sortedIndices(starts)) rowOf[set] = rows.place(set);
  return rowOf;
}

}  // namespace linsets::pack
