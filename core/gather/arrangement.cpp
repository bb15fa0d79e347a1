#include "gather/arrangement.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <numeric>
#include <utility>

#include "model/invariant.hpp"

namespace linsets::gather {

Arrangement::Arrangement(const Lengths& widths, Indices order)
    : widths_(widths),
      order_(std::move(order)),
      at_(size()),
      middle_(size()),
      start_(size() + 1),
      across_(size() + 1) {
  setSprings({});
  updatePositions(0, size());
}

void Arrangement::setSprings(const std::vector<Spring>& springs) {
  firstEnd_.assign(size() + 1, 0);
  for (const Spring& spring : springs) {
    ++firstEnd_[spring.a];
    ++firstEnd_[spring.b];
  }
  std::partial_sum(firstEnd_.begin(), firstEnd_.end(), firstEnd_.begin());
  ends_.resize(2 * springs.size());
  pull_.assign(size(), 0);
  for (const Spring& spring : springs) {
    assert(spring.a != spring.b);
    const auto weight = static_cast<float>(spring.weight);
    ends_[--firstEnd_[spring.a]] = {spring.b, weight};
    ends_[--firstEnd_[spring.b]] = {spring.a, weight};
    const double rightwards = at_[spring.a] < at_[spring.b] ? weight : -weight;
    pull_[spring.a] += rightwards;
    pull_[spring.b] -= rightwards;
  }
  updatePositions(0, size());
  cost_ = recount();
  work_ += 4 * countOf(ends_);
}

double Arrangement::recount() const {
  double twice = 0;
  for (int node = 0; node < size(); ++node) {
    for (int end = firstEnd_[node]; end < firstEnd_[node + 1]; ++end) {
      twice += ends_[end].weight * std::abs(middle_[node] - middle_[ends_[end].node]);
    }
  }
  return twice / 2;
}

void Arrangement::updatePositions(int from, int to) {
  double start = start_[from];
  double across = across_[from];
  for (int at = from; at < to; ++at) {
    const int node = order_[at];
    at_[node] = at;
    middle_[node] = start + widths_[node] / 2;
    start_[at + 1] = start += widths_[node];
    across_[at + 1] = across += pull_[node];
  }
  work_ += to - from;
}

int Arrangement::partner(int node, double dice) const {
  const int count = firstEnd_[node + 1] - firstEnd_[node];
  return count == 0 ? node : ends_[firstEnd_[node] + static_cast<int>(dice * count)].node;
}

double Arrangement::costChange(const Shift& shift) {
  const auto [first, last, to, reversed] = shift;
  assert(first < last && (to <= first || to > last));
  const bool rightwards = to > last;
  const int passedFrom = rightwards ? last : to;
  const auto passed = static_cast<unsigned>(rightwards ? to - last : first - to);
  const double width = start_[last] - start_[first];
  const double travel = start_[to] - start_[rightwards ? last : first];
  const double makeWay = rightwards ? -width : width;

  // The other nodes' springs get shorter across the old gap, and longer across the new one. The shifted
  // nodes' own springs are counted one by one, and taken out of that difference.
  double change = width * (across_[to] - across_[rightwards ? last : first]);
  for (int at = first; at < last; ++at) {
    const int node = order_[at];
    const double from = middle_[node];
    const double moved = travel + (reversed ? start_[first] + start_[last] - from : from);
    for (int end = firstEnd_[node]; end < firstEnd_[node + 1]; ++end) {
      const auto [other, weight] = ends_[end];
      if (static_cast<unsigned>(at_[other] - first) < static_cast<unsigned>(last - first)) continue;
      const double isPassed = static_cast<unsigned>(at_[other] - passedFrom) < passed ? 1 : 0;
      const double there = middle_[other];
      change +=
          weight * (std::abs(moved - there - isPassed * makeWay) - std::abs(from - there) + isPassed * width);
    }
    work_ += 2 + firstEnd_[node + 1] - firstEnd_[node];
  }
  return change;
}

void Arrangement::apply(const Shift& shift, double change) {
  const auto [first, last, to, reversed] = shift;
  const int from = shift.from();
  const int until = shift.until();
  // A spring whose ends change sides pulls the other way.
  for (int at = first; at < last; ++at) {
    const int node = order_[at];
    for (int end = firstEnd_[node]; end < firstEnd_[node + 1]; ++end) {
      const auto [other, weight] = ends_[end];
      const int there = at_[other];
      const bool isShifted = there >= first && there < last;
      if (there < from || there >= until || (isShifted && (!reversed || there < at))) continue;
      const double turn = there > at ? 2.0 * weight : -2.0 * weight;
      pull_[node] -= turn;
      pull_[other] += turn;
    }
    work_ += firstEnd_[node + 1] - firstEnd_[node];
  }
  shift.applyTo(order_);
  updatePositions(from, until);
  cost_ += change;
  assert(size() > kMostRecounted || std::abs(cost_ - recount()) < 1e-6);
}

}  // namespace linsets::gather
