#include "pack/arc_choice.hpp"

#include <algorithm>
#include <cstdint>
#include <limits>
#include <utility>

#include "pack/bounds.hpp"

namespace linsets::pack {
namespace {

/// Each choice is a frame on the stack. Any more than these are made greedily.
constexpr int kMostOpenChoices = 200;
/// Choices tried for each packing allowed, since most end at the bound on the depth.
constexpr int kStepsPerPacking = 20;

class ArcSearch {
 public:
  ArcSearch(const Problem& problem, Packing& best, const PackSettled& pack, int mostPackings,
            const Deadline& deadline)
      : choices_(problem.choices),
        settled_(problem),
        best_(best),
        pack_(pack),
        deadline_(deadline),
        depths_(certainDepths(problem)),
        packingsLeft_(mostPackings),
        stepsLeft_(std::int64_t{mostPackings} * kStepsPerPacking + kMostOpenChoices) {
    settled_.choices.clear();
  }

  void run() {
    int next = 0;
    for (; next < countOf(choices_) - kMostOpenChoices; ++next)
      take(choices_[next], bestFirst(choices_[next]).front(), 1);
    if (explore(next) && next == 0)
      best_.lowerBound = std::max(best_.lowerBound, std::min(leastBound_, best_.rows));
  }

 private:
  /// The arcs by the depth of the gap that they leave out, deepest first.
  Indices bestFirst(const ArcChoice& choice) const {
    std::vector<double> shallowness;
    for (const Range arc : choice.arcs) {
      int deepest = 0;
      forEachInGap(arc, countOf(depths_), [&](int at) { deepest = std::max(deepest, depths_[at]); });
      shallowness.push_back(-deepest);
    }
    return sortedIndices(shallowness);
  }

  /// An arc covers the gaps of all the others. `times` is -1 to take that back.
  void take(const ArcChoice& choice, int arc, int times) {
    settled_.ranges[choice.set] = choice.arcs[arc];
    for (int other = 0; other < countOf(choice.arcs); ++other) {
      if (other != arc)
        forEachInGap(choice.arcs[other], countOf(depths_), [&](int at) { depths_[at] += times; });
    }
  }

  /// False if it was stopped.
  bool explore(int next) {
    const int deepest = *std::max_element(depths_.begin(), depths_.end());
    if (best_.proved() || deepest > (best_.rows - 1) * settled_.lanes()) return true;
    if (packingsLeft_ == 0 || --stepsLeft_ < 0 || deadline_.passed()) return false;
    if (next == countOf(choices_)) {
      --packingsLeft_;
      Packing packing = pack_(settled_, best_.lowerBound);
      leastBound_ = std::min(leastBound_, packing.lowerBound);
      if (packing.rows < best_.rows)
        best_ = {std::move(packing.rowOf), packing.rows, best_.lowerBound, settled_.ranges};
      return true;
    }
    for (const int arc : bestFirst(choices_[next])) {
      take(choices_[next], arc, 1);
      if (!explore(next + 1)) return false;
      take(choices_[next], arc, -1);
    }
    return true;
  }

  const std::vector<ArcChoice>& choices_;
  Problem settled_;
  Packing& best_;
  const PackSettled& pack_;
  const Deadline& deadline_;
  Indices depths_;
  int packingsLeft_;
  std::int64_t stepsLeft_;
  int leastBound_ = std::numeric_limits<int>::max();  ///< Over the choices that were packed.
};

}  // namespace

void chooseArcs(const Problem& problem, Packing& best, const PackSettled& pack, int mostPackings,
                const Deadline& deadline) {
  if (!best.proved()) ArcSearch(problem, best, pack, mostPackings, deadline).run();
}

}  // namespace linsets::pack
