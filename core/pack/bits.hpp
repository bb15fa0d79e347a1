#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace linsets::pack {

/// A subset of 0 to size - 1. Operands have one size.
class Bits {
 public:
  explicit Bits(int size = 0) : words_((size + 63) / 64) {}

  bool has(int i) const { return (words_[i >> 6] >> (i & 63) & 1) != 0; }
  void add(int i) { words_[i >> 6] |= 1ULL << (i & 63); }
  void remove(int i) { words_[i >> 6] &= ~(1ULL << (i & 63)); }
  int words() const { return static_cast<int>(words_.size()); }

  int count() const {
    int sum = 0;
    for (const std::uint64_t word : words_) sum += std::popcount(word);
    return sum;
  }

  /// The smallest member, or -1.
  int first() const {
    for (int w = 0; w < words(); ++w) {
      if (words_[w] != 0) return 64 * w + std::countr_zero(words_[w]);
    }
    return -1;
  }

  void unite(const Bits& other) {
    for (int w = 0; w < words(); ++w) words_[w] |= other.words_[w];
  }
  void intersect(const Bits& other) {
    for (int w = 0; w < words(); ++w) words_[w] &= other.words_[w];
  }
  void subtract(const Bits& other) {
    for (int w = 0; w < words(); ++w) words_[w] &= ~other.words_[w];
  }

  template <class Visit>
  void forEach(Visit visit) const {
    for (int w = 0; w < words(); ++w) {
      for (std::uint64_t word = words_[w]; word != 0; word &= word - 1)
        visit(64 * w + std::countr_zero(word));
    }
  }

 private:
  std::vector<std::uint64_t> words_;
};

}  // namespace linsets::pack
