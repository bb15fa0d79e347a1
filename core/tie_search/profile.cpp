#include "tie_search/profile.hpp"

#include <algorithm>
#include <cassert>
#include <utility>

#include "model/invariant.hpp"
#include "pack/bounds.hpp"

namespace linsets::tie_search {

Profile::Profile(const Matrix& matrix, bool circular)
    : matrix_(matrix),
      circular_(circular),
      order_(firstIndices(matrix.columns())),
      at_(order_),
      columnsAtDepth_(matrix.sets() + 1),
      touched_(matrix.sets() + 1),
      newRanges_(matrix.sets()),
      seenIn_(matrix.sets()),
      steps_(matrix.columns() + 1),
      newDepths_(matrix.columns()) {
  for (const Indices& columns : matrix.columnsOf) {
    ranges_.push_back(pack::rangeOver(columns, matrix.columns(), circular));
  }
  depths_ = pack::rangeDepths(ranges_, matrix.columns());
  for (const int depth : depths_) {
    ++columnsAtDepth_[depth];
    deepest_ = std::max(deepest_, depth);
  }
  setPower(1);
}

void Profile::setPower(int power) {
  costOfDepth_.assign(columnsAtDepth_.size(), 1);
  cost_ = 0;
  for (int depth = 0; depth < countOf(costOfDepth_); ++depth) {
    for (int i = 0; i < power; ++i) costOfDepth_[depth] *= depth;
    cost_ += costOfDepth_[depth] * columnsAtDepth_[depth];
  }
}

void Profile::cover(Range range, int times) {
  steps_[range.first] += times;
  steps_[range.last + 1] -= times;
  if (range.first > range.last) steps_[0] += times;
}

/// The loops are free of branches, which they would mispredict at every other step.
void Profile::findStraightRanges(int start, std::span<const int> stretch) {
  const int end = start + countOf(stretch) - 1;
  int* const touched = touched_.data();
  Range* const fresh = newRanges_.data();
  unsigned* const seenIn = seenIn_.data();
  const unsigned weighing = weighing_;
  int count = 0;
  for (int at = start; at <= end; ++at) {
    work_ += countOf(matrix_.setsOf[stretch[at - start]]) + 2;
    for (const int set : matrix_.setsOf[stretch[at - start]]) {
      const int isNew = seenIn[set] != weighing;
      seenIn[set] = weighing;
      touched[count] = set;
      count += isNew;
      fresh[set] = {fresh[set].first + isNew * (at - fresh[set].first), at};
    }
  }
  touchedCount_ = count;
  int* const steps = steps_.data();
  for (int i = 0; i < count; ++i) {
    const Range old = ranges_[touched[i]];
    Range& range = fresh[touched[i]];
    range.first += (old.first < start) * (old.first - range.first);
    range.last += (old.last > end) * (old.last - range.last);
    --steps[old.first];
    ++steps[range.first];
    ++steps[old.last + 1];
    --steps[range.last + 1];
  }
  changed_ = {start, end};
}

void Profile::findArcs(int start, std::span<const int> stretch) {
  for (int i = 0; i < countOf(stretch); ++i) at_[stretch[i]] = start + i;
  touchedCount_ = 0;
  for (const int column : stretch) {
    for (const int set : matrix_.setsOf[column]) {
      if (std::exchange(seenIn_[set], weighing_) == weighing_) continue;
      touched_[touchedCount_++] = set;
      work_ += 4 * countOf(matrix_.columnsOf[set]);
      positions_.clear();
      for (const int member : matrix_.columnsOf[set]) positions_.push_back(at_[member]);
      std::sort(positions_.begin(), positions_.end());
      newRanges_[set] = pack::rangeOver(positions_, matrix_.columns(), true);
      cover(ranges_[set], -1);
      cover(newRanges_[set], 1);
    }
  }
  for (int at = start; at < start + countOf(stretch); ++at) at_[order_[at]] = at;
  changed_ = {0, matrix_.columns() - 1};
}

double Profile::weigh(int start, std::span<const int> stretch) {
  ++weighing_;
  work_ = circular_ ? matrix_.columns() / 2 : 0;
  if (circular_) {
    findArcs(start, stretch);
  } else {
    findStraightRanges(start, stretch);
  }
  double change = 0;
  int step = 0;
  for (int at = changed_.first, last = changed_.last; at <= last; ++at) {
    step += std::exchange(steps_[at], 0);
    const int depth = depths_[at];
    newDepths_[at] = depth + step;
    change += costOfDepth_[depth + step] - costOfDepth_[depth];
  }
  steps_[changed_.last + 1] = 0;
  return change_ = change;
}

void Profile::apply(int start, std::span<const int> stretch) {
  for (int i = 0; i < countOf(stretch); ++i) at_[order_[start + i] = stretch[i]] = start + i;
  for (int i = 0; i < touchedCount_; ++i) ranges_[touched_[i]] = newRanges_[touched_[i]];
  for (int at = changed_.first; at <= changed_.last; ++at) {
    --columnsAtDepth_[depths_[at]];
    ++columnsAtDepth_[depths_[at] = newDepths_[at]];
    deepest_ = std::max(deepest_, depths_[at]);
  }
  while (columnsAtDepth_[deepest_] == 0) --deepest_;
  cost_ += change_;
  assert(matrix_.columns() > kMostRecounted || isConsistent());
}

bool Profile::isConsistent() const {
  const pack::Problem recounted(matrix_, order_, {.circular = circular_});
  return pack::rangeDepths(recounted.ranges, matrix_.columns()) == depths_;
}

}  // namespace linsets::tie_search
