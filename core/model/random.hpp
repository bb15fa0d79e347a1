#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace linsets {

/// SplitMix64. The standard library's distributions and shuffle differ between platforms; these do not.
class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(seed) {}

  std::uint64_t next() {
    std::uint64_t z = state_ += 0x9e3779b97f4a7c15ULL;
    z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9ULL;
    z = (z ^ (z >> 27)) * 0x94d049bb133111ebULL;
    return z ^ (z >> 31);
  }

  /// An integer from 0 to count - 1, for a count from 1 to 2^31.
  int below(std::size_t count) { return static_cast<int>(((next() >> 32) * count) >> 32); }

  /// A number in [0, 1).
  double unit() { return static_cast<double>(next() >> 11) * 0x1p-53; }

  /// Close to an exponential variate, but without a logarithm, whose last digit differs between platforms.
  double exponential() {
    const int halvings = std::countl_zero(next());
    return 0.693 * (halvings + unit());
  }

  template <class Items>
  void shuffle(Items& items) {
    using std::swap;
    for (std::size_t n = items.size(); n > 1; --n) swap(items.data()[n - 1], items.data()[below(n)]);
  }

 private:
  std::uint64_t state_;
};

}  // namespace linsets
