#pragma once

#include <algorithm>
#include <chrono>
#include <functional>
#include <memory>
#include <utility>

namespace linsets {

/// When a search must stop. Searches budget their own work by counting it; the clock only cuts them short.
class Deadline {
 public:
  /// Once `shouldStop` returns true, no time is left. It is asked at most once in a millisecond.
  explicit Deadline(double seconds, std::function<bool()> shouldStop = {})
      : start_(now()), end_(start_ + seconds), shared_(std::make_shared<Shared>()) {
    shared_->shouldStop = std::move(shouldStop);
  }

  /// An earlier deadline that leaves the rest of the remaining time to later stages.
  Deadline share(double fraction) const {
    Deadline part = *this;
    part.end_ -= (1 - fraction) * secondsLeft();
    return part;
  }

  /// Ask only when there is work left to do: a yes is recorded as a search cut short.
  bool passed() const {
    if (secondsLeft() > 0) return false;
    noteCut();
    return true;
  }

  void noteCut() const { shared_->cut = true; }
  /// Whether this deadline or a share of it has stopped a search.
  bool hasCut() const { return shared_->cut; }
  double elapsedMs() const { return 1000 * (now() - start_); }

  double secondsLeft() const {
    const double time = now();
    if (shared_->shouldStop && !shared_->stopped && time >= shared_->nextPoll) {
      shared_->nextPoll = time + 1e-3;
      shared_->stopped = shared_->shouldStop();
    }
    return shared_->stopped ? 0 : std::max(0.0, end_ - time);
  }

 private:
  /// What a deadline has in common with its shares.
  struct Shared {
    std::function<bool()> shouldStop;
    double nextPoll = 0;
    bool stopped = false;
    bool cut = false;
  };

  static double now() {
    return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
  }

  double start_;
  double end_;
  std::shared_ptr<Shared> shared_;
};

}  // namespace linsets
