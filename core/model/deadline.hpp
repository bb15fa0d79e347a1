#pragma once

#include <algorithm>
#include <chrono>
#include <memory>

namespace linsets {

/// When a search must stop. Searches budget their own work by counting it; the clock only cuts them short.
class Deadline {
 public:
  explicit Deadline(double seconds) : start_(now()), end_(start_ + seconds) {}

  /// An earlier deadline that leaves the rest of the remaining time to later stages.
  Deadline share(double fraction) const {
    Deadline part = *this;
    part.end_ -= (1 - fraction) * secondsLeft();
    return part;
  }

  /// Ask only when there is work left to do: a yes is recorded as a cut.
  bool passed() const {
    if (now() < end_) return false;
    noteCut();
    return true;
  }

  void noteCut() const { *cut_ = true; }
  /// Whether this deadline or a share of it has stopped a search.
  bool hasCut() const { return *cut_; }
  double secondsLeft() const { return std::max(0.0, end_ - now()); }
  double elapsedMs() const { return 1000 * (now() - start_); }

 private:
  static double now() {
    return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
  }

  double start_;
  double end_;
  std::shared_ptr<bool> cut_ = std::make_shared<bool>(false);
};

}  // namespace linsets
