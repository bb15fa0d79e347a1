#include "tie_search/line_anneal.hpp"

#include <algorithm>
#include <bit>
#include <cassert>
#include <numeric>
#include <utility>

#include "model/invariant.hpp"
#include "tie_search/barycentres.hpp"
#include "tie_search/line_profile.hpp"

namespace linsets::tie_search {
namespace {

using order::Shift;

constexpr int kLineStages = 100;
/// Drawing a shift costs about as much as visiting this many memberships.
constexpr int kShiftWork = 12;
constexpr int kFurthestBreak = 40;
constexpr int kStarts = 6;

/// A break is a gap across which no set is shared, and a path is the stretch between two breaks.
/// Gap g lies before position g.
class LineAnnealing {
 public:
  LineAnnealing(const order::Graph& graph, Indices start, Random& random)
      : graph_(graph),
        random_(random),
        size_(graph.size()),
        profile_(graph.matrix(), std::move(start)),
        joins_(size_ + 1) {
    for (int gap = 1; gap < size_; ++gap) updateJoin(gap);
    best_ = {profile_.order(), profile_.deepest()};
  }

  const Annealed& best() const { return best_; }
  std::int64_t work() const { return profile_.work() + kShiftWork * draws_; }

  /// A low power shapes the whole order, and a high one lowers the last peaks.
  void cool(double progress) {
    const int power = static_cast<int>(8 + 7 * progress * progress);
    const double heat = 1 - progress;
    // As a share of the whole cost.
    temperature_ = (0.5 + 3 * heat * heat) * power / size_;
    profile_.setPower(power);
  }

  /// Looks whether the order is the best so far, which costs too much to do after each move.
  void look() {
    const int deepest = profile_.deepest();
    if (deepest > best_.deepest && !hasGained_) return;
    best_ = {profile_.order(), deepest};
    hasGained_ = false;
  }

  void step() {
    ++draws_;
    const std::uint64_t dice = random_.next();
    // The deeper of two positions, since that is where rows are saved.
    const int one = scaled(dice >> 40, size_);
    const int other = scaled(dice >> 16, size_);
    const int position = profile_.depth(one) >= profile_.depth(other) ? one : other;
    const Shift shift = (dice & 63) < 24 ? carryPaths(position) : rejoin(position);
    if (shift.last - shift.first < (shift.to == shift.first ? 2 : 1)) return;
    const order::Weight gain = gainOf(shift);
    if (gain < 0) return;
    const double allowed = gain > 0 ? 1e300 : temperature_ * profile_.cost() * random_.exponential();
    if (!profile_.tryShift(shift, allowed)) return;
    hasGained_ = hasGained_ || gain > 0;
    assert(size_ > kMostRecounted ||
           graph_.weightOf(profile_.order()) == std::accumulate(joins_.begin(), joins_.end(), gain));
    moveJoins(shift);
  }

 private:
  /// A number below `count` from the low 24 bits.
  static int scaled(std::uint64_t bits, std::size_t count) {
    return static_cast<int>((bits & 0xffffff) * count >> 24);
  }

  int columnAt(int position) const {
    return position < 0 || position >= size_ ? size_ : profile_.order()[position];
  }
  void updateJoin(int gap) { joins_[gap] = graph_.weight(columnAt(gap - 1), columnAt(gap)); }

  void moveJoins(const Shift& shift) {
    const auto begin = joins_.begin();
    if (shift.reversed) std::reverse(begin + shift.first + 1, begin + shift.last);
    Shift{shift.first, shift.last, shift.to}.applyTo(joins_);
    const int length = shift.last - shift.first;
    updateJoin(shift.from());
    updateJoin(shift.to > shift.last ? shift.to - length : shift.to + length);
    updateJoin(shift.until());
  }

  order::Weight gainOf(const Shift& shift) const {
    int head = columnAt(shift.first);
    int tail = columnAt(shift.last - 1);
    if (shift.reversed) std::swap(head, tail);
    const int before = columnAt(shift.first - 1);
    const int after = columnAt(shift.last);
    order::Weight gain = -order::Weight{joins_[shift.first]} - joins_[shift.last];
    if (shift.to == shift.first) return gain + graph_.weight(before, head) + graph_.weight(tail, after);
    return gain - joins_[shift.to] + graph_.weight(before, after) +
           graph_.weight(columnAt(shift.to - 1), head) + graph_.weight(tail, columnAt(shift.to));
  }

  /// Of another column in one of this one's sets, where there is one.
  int relatedPosition(int position, std::uint64_t dice) const {
    const int column = profile_.order()[position];
    const Indices& sets = graph_.matrix().setsOf[column];
    const Indices& members = graph_.matrix().columnsOf[sets[scaled(dice >> 40, sets.size())]];
    const int drawn = members[scaled(dice >> 16, members.size() - 1)];
    return profile_.position(drawn == column ? members.back() : drawn);
  }

  /// The next break in this direction, or where the search for one ends.
  int breakFrom(int gap, int direction) const {
    for (int steps = 0; steps < kFurthestBreak && joins_[gap] != 0; ++steps) gap += direction;
    return gap;
  }

  /// Takes the path around a position, with a few of those next to it, to a break near a related column.
  Shift carryPaths(int position) {
    const std::uint64_t dice = random_.next();
    int first = breakFrom(position, -1);
    int last = breakFrom(position + 1, 1);
    for (int more = std::countr_zero(dice >> 6 | 1 << 9); more > 0; --more) {
      if ((dice & 1) != 0) {
        first = breakFrom(std::max(0, first - 1), -1);
      } else {
        last = breakFrom(std::min(size_, last + 1), 1);
      }
    }
    const int related = relatedPosition(position, dice);
    const int to = (dice & 2) != 0 ? breakFrom(related + 1, 1) : breakFrom(related, -1);
    if (to >= first && to <= last) return (dice >> 3 & 7) == 0 ? Shift{first, last, first, true} : Shift{};
    return {first, last, to, (dice & 4) != 0};
  }

  /// Brings a column beside a related one, with the rest of its path on one side, or with a few columns.
  Shift rejoin(int position) {
    const std::uint64_t dice = random_.next();
    const int related = relatedPosition(position, dice);
    const bool leads = (dice & 1) != 0;
    const bool goesAfter = (dice & 2) != 0;
    int first = position;
    int last = position + 1;
    if ((dice >> 2 & 7) < 4) {
      first = leads ? first : breakFrom(first, -1);
      last = leads ? breakFrom(last, 1) : last;
    } else {
      const int more = std::countr_zero(dice >> 5 | 1 << 10);
      first = leads ? first : std::max(0, first - more);
      last = leads ? std::min(size_, last + more) : last;
    }
    const int to = related + (goesAfter ? 1 : 0);
    if (to < first || to > last) return {first, last, to, leads != goesAfter};
    return related > position ? Shift{position, related, position, true}
                              : Shift{related + 1, position + 1, related + 1, true};
  }

  const order::Graph& graph_;
  Random& random_;
  int size_;
  LineProfile profile_;
  Indices joins_;  ///< The weight across each gap.
  Annealed best_;
  bool hasGained_ = false;
  double temperature_ = 0;
  std::int64_t draws_ = 0;
};

/// The shallowest of the graph's own order and a few by barycentres, from different random places.
Indices bestStart(const order::Graph& graph, Random& random, const Deadline& deadline) {
  const auto costOf = [&](const Indices& order) {
    LineProfile profile(graph.matrix(), order);
    profile.setPower(6);
    return profile.cost();
  };
  Indices best = firstIndices(graph.size());
  double least = costOf(best);
  for (int start = 0; start < kStarts && !deadline.passed(); ++start) {
    Indices order = orderByBarycentres(graph, random, deadline);
    const double cost = costOf(order);
    if (cost >= least) continue;
    least = cost;
    best = std::move(order);
  }
  return best;
}

}  // namespace

Annealed annealLine(const order::Graph& graph, std::int64_t work, int enough, Random& random,
                    const Deadline& deadline) {
  LineAnnealing search(graph, bestStart(graph, random, deadline.share(0.5)), random);
  const double seconds = deadline.secondsLeft();
  for (int stage = 0; stage < kLineStages && search.best().deepest > enough && !deadline.passed(); ++stage) {
    search.cool(static_cast<double>(stage) / kLineStages);
    // A stage that runs late is cut short, so that the temperature is near zero when the time limit arrives.
    const double secondsToKeep = 0.7 * seconds * (kLineStages - 1 - stage) / kLineStages;
    for (const std::int64_t end = search.work() + work / kLineStages; search.work() < end;) {
      for (int draw = 0; draw < graph.size() && search.work() < end; ++draw) search.step();
      search.look();
      if (deadline.secondsLeft() > secondsToKeep) continue;
      deadline.noteCut();
      break;
    }
  }
  return search.best();
}

}  // namespace linsets::tie_search
