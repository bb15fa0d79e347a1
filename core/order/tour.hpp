#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "model/matrix.hpp"

namespace linsets::order {

/// A cycle through all nodes that changes by reversals, which can be taken back.
class Tour {
 public:
  explicit Tour(Indices nodes) : nodes_(std::move(nodes)), at_(nodes_.size()), size_(countOf(nodes_)) {
    for (int i = 0; i < size_; ++i) at_[nodes_[i]] = i;
  }

  int size() const { return size_; }
  const Indices& nodes() const { return nodes_; }
  int position(int node) const { return at_[node]; }
  int next(int node) const { return nodes_[at_[node] + 1 == size_ ? 0 : at_[node] + 1]; }
  int previous(int node) const { return nodes_[(at_[node] == 0 ? size_ : at_[node]) - 1]; }
  int step(int node, bool forward) const { return forward ? next(node) : previous(node); }

  /// Whether `middle` lies on the way from `from` to `to`, both included.
  bool between(int from, int middle, int to, bool forward) const {
    if (!forward) std::swap(from, to);
    return stepsBetween(from, middle) <= stepsBetween(from, to);
  }

  /// Reverses the path from `from` to `to` that leads away from `before`, a neighbour of `from`.
  /// The tour's own direction may flip.
  void reverse(int before, int from, int to) {
    if (next(before) != from) std::swap(from, to);
    const int length = stepsBetween(from, to) + 1;
    log_.push_back(2 * length <= size_ ? Stretch{at_[from], length} : Stretch{at_[next(to)], size_ - length});
    flip(log_.back());
  }

  std::size_t mark() const { return log_.size(); }
  void undoTo(std::size_t mark) {
    for (; log_.size() > mark; log_.pop_back()) flip(log_.back());
  }
  void forgetUndo() { log_.clear(); }
  /// How many nodes have been moved, as a measure of work.
  std::int64_t moved() const { return moved_; }

 private:
  struct Stretch {
    int start;
    int length;
  };

  int stepsBetween(int from, int to) const {
    const int steps = at_[to] - at_[from];
    return steps < 0 ? steps + size_ : steps;
  }

  void flip(Stretch stretch) {
    int* const nodes = nodes_.data();
    int* const at = at_.data();
    const int size = size_;
    int left = stretch.start;
    int right = (stretch.start + stretch.length - 1 + size) % size;
    for (int swaps = stretch.length / 2; swaps > 0; --swaps) {
      const int a = nodes[left];
      const int b = nodes[right];
      nodes[at[b] = left] = b;
      nodes[at[a] = right] = a;
      if (++left == size) left = 0;
      if (--right < 0) right = size - 1;
    }
    moved_ += stretch.length;
  }

  Indices nodes_;
  Indices at_;
  int size_;
  std::vector<Stretch> log_;
  std::int64_t moved_ = 0;
};

}  // namespace linsets::order
