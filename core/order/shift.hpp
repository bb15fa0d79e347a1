#pragma once

#include <algorithm>

namespace linsets::order {

/// A move on an order. It takes the items at the positions [first, last) out, and puts them back before
/// position `to`, which is not inside them. With `to` equal to `first` they stay in place, and can only be
/// reversed.
struct Shift {
  int first = 0;
  int last = 0;
  int to = 0;
  bool reversed = false;

  /// The positions [from(), until()) change.
  int from() const { return std::min(first, to); }
  int until() const { return std::max(last, to); }

  template <class Items>
  void applyTo(Items& items) const {
    const auto begin = items.begin();
    if (reversed) std::reverse(begin + first, begin + last);
    std::rotate(begin + from(), begin + (to > last ? last : first), begin + until());
  }
};

}  // namespace linsets::order
