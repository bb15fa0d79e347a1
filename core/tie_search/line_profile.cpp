#include "tie_search/line_profile.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <utility>

#include "model/invariant.hpp"

namespace linsets::tie_search {

LineProfile::LineProfile(const Matrix& matrix, Indices order)
    : matrix_(matrix),
      order_(std::move(order)),
      at_(matrix.columns()),
      ends_(matrix.sets()),
      opens_(matrix.columns()),
      closes_(matrix.columns()),
      depths_(matrix.columns()),
      touched_(matrix.sets()),
      slotOf_(matrix.sets()),
      steps_(matrix.columns() + 1),
      rises_(2 * matrix.sets() + 1) {
  for (int at = 0; at < matrix.columns(); ++at) at_[order_[at]] = at;
  for (int set = 0; set < matrix.sets(); ++set) findEnds(set);
  updateDepths(0, matrix.columns(), 0);
  setPower(1);
}

int LineProfile::deepest() const { return *std::max_element(depths_.begin(), depths_.end()); }

void LineProfile::setPower(int power) {
  costOfDepth_.assign(matrix_.sets() + 1, 1);
  for (int depth = 0; depth <= matrix_.sets(); ++depth) {
    for (int i = 0; i < power; ++i) costOfDepth_[depth] *= depth;
  }
  cost_ = 0;
  for (const int depth : depths_) cost_ += costOfDepth_[depth];
}

void LineProfile::findEnds(int set) {
  const Indices& columns = matrix_.columnsOf[set];
  int first = matrix_.columns();
  int last = 0;
  for (const int column : columns) {
    first = std::min(first, at_[column]);
    last = std::max(last, at_[column]);
  }
  ends_[set] = {order_[first], order_[last]};
  ++opens_[order_[first]];
  ++closes_[order_[last]];
  work_ += countOf(columns);
}

/// `across` ranges come in from the left.
void LineProfile::updateDepths(int from, int until, int across) {
  for (int at = from; at < until; ++at) {
    const int column = order_[at];
    depths_[at] = across + opens_[column];
    across = depths_[at] - closes_[column];
  }
}

/// Steps count within the shifted columns, in the direction of travel, once they have arrived.
void LineProfile::findTouched(const order::Shift& shift, bool rightwards) {
  const bool fromFirst = rightwards != shift.reversed;
  int count = 0;
  for (int step = 0; step < shift.last - shift.first; ++step) {
    const Indices& sets = matrix_.setsOf[order_[fromFirst ? shift.first + step : shift.last - 1 - step]];
    for (const int set : sets) {
      const int slot = slotOf_[set];
      if (slot < count && touched_[slot].set == set) {
        touched_[slot].furthest = step;
      } else {
        touched_[slotOf_[set] = count++] = {set, step, step};
      }
    }
    work_ += 2 * countOf(sets);
  }
  touchedCount_ = count;
}

bool LineProfile::tryShift(const order::Shift& shift, double allowed) {
  // Places count in the direction of travel. The shifted columns hold 0 to `length`, and those they pass
  // follow.
  const bool rightwards = shift.to > shift.last;
  const int direction = rightwards ? 1 : -1;
  const int origin = rightwards ? shift.first : shift.last - 1;
  const int length = shift.last - shift.first;
  const int span = shift.until() - shift.from();
  const auto placeOf = [&](int column) { return direction * (at_[column] - origin); };
  const int farColumn = order_[origin + direction * (span - 1)];
  int across = depths_[at_[farColumn]] - (rightwards ? closes_ : opens_)[farColumn];

  // Over the passed columns, the change in depth starts at `change` and rises by 1 at each of the `rises`.
  findTouched(shift, rightwards);
  int change = 0;
  int rises = 0;
  for (int i = 0; i < touchedCount_; ++i) {
    const auto [set, nearest, furthest] = touched_[i];
    const int near = placeOf(rightwards ? ends_[set].first : ends_[set].last);
    const int far = placeOf(rightwards ? ends_[set].last : ends_[set].first);
    int begins = near < 0 ? length : span;
    if (near >= 0 && far >= length && span > length) {
      for (const int column : matrix_.columnsOf[set]) {
        const int place = placeOf(column);
        begins = std::min(begins, place >= length ? place : span);
      }
      work_ += countOf(matrix_.columnsOf[set]);
    }
    across -= far >= span;
    ++steps_[near < 0 || begins < span ? 0 : nearest];
    --steps_[far >= span ? length : furthest + 1];
    // It covered the passed columns up to `far`, and will cover them from `begins` on.
    change += (begins == length) - (far >= length);
    rises_[rises] = far + 1;
    rises += far >= length && far + 1 < span;
    rises_[rises] = begins;
    rises += begins > length && begins < span;
  }

  const double* const costs = costOfDepth_.data();
  const int* const depths = depths_.data() + origin;
  double added = 0;
  for (int step = 0; step < length; ++step) {
    across += std::exchange(steps_[step], 0);
    added += costs[across] - costs[depths[direction * step]];
  }
  steps_[length] = 0;
  work_ += length;
  if (change >= 0 && added > allowed) return false;

  std::sort(rises_.begin(), rises_.begin() + rises);
  rises_[rises] = span;
  for (int rise = 0, place = length; place < span; place = rises_[rise++], ++change) {
    const int end = change == 0 ? place : rises_[rise];
    for (int at = place; at < end; ++at) {
      const int depth = depths[direction * at];
      added += costs[depth + change] - costs[depth];
      // From here on the cost can only grow.
      if (change > 0 && added > allowed) {
        work_ += (at - place) / 4;
        return false;
      }
    }
    work_ += (end - place) / 4;
  }
  if (added > allowed) return false;
  apply(shift);
  cost_ += added;
  assert(matrix_.columns() > kMostRecounted || isConsistent());
  return true;
}

void LineProfile::apply(const order::Shift& shift) {
  const int from = shift.from();
  const int until = shift.until();
  const int across = depths_[from] - opens_[order_[from]];
  const auto isInside = [&](int column) { return at_[column] >= from && at_[column] < until; };
  shift.applyTo(order_);
  for (int at = from; at < until; ++at) at_[order_[at]] = at;
  for (int i = 0; i < touchedCount_; ++i) {
    const auto [first, last] = ends_[touched_[i].set];
    if (!isInside(first) && !isInside(last)) continue;
    --opens_[first];
    --closes_[last];
    findEnds(touched_[i].set);
  }
  updateDepths(from, until, across);
  work_ += 10 + (until - from) / 2;
}

bool LineProfile::isConsistent() const {
  const LineProfile recounted(matrix_, order_);
  double cost = 0;
  for (const int depth : recounted.depths_) cost += costOfDepth_[depth];
  return recounted.depths_ == depths_ &&
         std::abs(cost - cost_) <= 1e-6 * costOfDepth_[std::min(matrix_.sets(), 2 * deepest())] + 1e-6 * cost;
}

}  // namespace linsets::tie_search
