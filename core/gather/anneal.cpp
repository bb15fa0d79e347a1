#include "gather/anneal.hpp"

#include <algorithm>
#include <bit>
#include <cassert>
#include <utility>

#include "gather/arrangement.hpp"
#include "model/invariant.hpp"

namespace linsets::gather {
namespace {

constexpr int kStages = 100;
/// Drawing a move and counting its blocks takes about as long as visiting this many springs.
constexpr int kDrawWork = 25;
/// The price is how many percent more blocks one percent less spread may cost. Above this one, Hallmark
/// spends 6% more blocks to lower its spread by 1%.
constexpr double kMostPrice = 4;
/// For this last part of a run the budget is strict.
constexpr double kColdHeat = 0.15;

/// Each column has a spring to the median column of each of its sets. Their cost is the spread, or a little
/// more once the medians have moved, so they are tied anew at each stage.
class Annealing {
 public:
  Annealing(const Search& search, Indices start)
      : search_(search),
        graph_(search.graph),
        random_(search.random),
        size_(graph_.size()),
        line_(search.widths, std::move(start)),
        weight_(graph_.weightOf(line_.order())) {}

  void run(std::int64_t work) {
    bool staysWithinBudget = isWithinBudget();
    double price = staysWithinBudget ? 0.1 : 1;
    const auto blocks = static_cast<double>(search_.blocks);
    for (int stage = 0; stage < kStages && !search_.deadline.passed(); ++stage) {
      tieToMedians();
      if (line_.cost() <= 0) break;
      const double heat = 1 - (stage + 1.0) / kStages;
      // Heat alone adds blocks, which cooling takes away again, so the budget is wider while it is hot.
      const double allowance = staysWithinBudget ? -0.002 : 0.1 * std::max(0.0, heat - kColdHeat);
      const double excess = static_cast<double>(search_.leastWeight - weight_) / blocks - allowance;
      price = std::min(kMostPrice, price * std::clamp((excess > 0 ? 0.97 : 1) - 4 * excess, 0.87, 1.08));
      staysWithinBudget = staysWithinBudget || (heat < kColdHeat && isWithinBudget());
      runStage(work / kStages, 0.08 + 0.12 * heat, price * blocks / line_.cost(), staysWithinBudget);
      if (isWithinBudget()) search_.offer(line_.order());
    }
  }

 private:
  bool isWithinBudget() const { return weight_ >= search_.leastWeight; }

  void tieToMedians() {
    const Axis axis(search_.widths, line_.order(), false);
    springs_.clear();
    for (const Indices& positions : positionsOfSets(graph_.matrix(), line_.order())) {
      const int median = line_.order()[axis.centreOf(positions).position];
      for (const int at : positions) {
        const int column = line_.order()[at];
        if (column != median) springs_.push_back({column, median, search_.widths[column]});
      }
    }
    line_.setSprings(springs_);
  }

  /// The temperature is in blocks.
  void runStage(std::int64_t work, double temperature, double blocksPerCost, bool staysWithinBudget) {
    const std::int64_t end = line_.work() + work;
    for (std::int64_t draws = 0; line_.work() + kDrawWork * draws < end; ++draws) {
      const Shift shift = drawShift();
      if (shift.first >= shift.last || shift.last - shift.first == size_) continue;
      const order::Weight loss = weightLoss(shift);
      if (loss > search_.blocks || (staysWithinBudget && weight_ - loss < search_.leastWeight)) continue;
      // Few moves that add several blocks pay for them, so most of those are not evaluated.
      if (loss > 1 && static_cast<double>(loss) > 1 + 0.6 * random_.exponential()) continue;
      const double change = line_.costChange(shift);
      if (static_cast<double>(loss) + blocksPerCost * change > temperature * random_.exponential()) continue;
      line_.apply(shift, change);
      weight_ -= loss;
      assert(size_ > kMostRecounted || weight_ == graph_.weightOf(line_.order()));
    }
  }

  /// Beyond the ends of a line stands the graph's depot.
  int columnAt(int position) const {
    if (position >= 0 && position < size_) return line_.order()[position];
    return graph_.circular() ? line_.order()[position < 0 ? size_ - 1 : 0] : size_;
  }

  order::Weight weightLoss(const Shift& shift) const {
    const int before = columnAt(shift.first - 1);
    const int after = columnAt(shift.last);
    int head = columnAt(shift.first);
    int tail = columnAt(shift.last - 1);
    order::Weight loss = order::Weight{graph_.weight(before, head)} + graph_.weight(tail, after);
    int left = before;
    int right = after;
    // On a circle, a shift from one end to the other stays between the same neighbours.
    const bool goesRound = graph_.circular() && shift.until() - shift.from() == size_;
    if (shift.to != shift.first && !goesRound) {
      left = columnAt(shift.to - 1);
      right = columnAt(shift.to);
      loss += graph_.weight(left, right) - graph_.weight(before, after);
    }
    if (shift.reversed) std::swap(head, tail);
    return loss - graph_.weight(left, head) - graph_.weight(tail, right);
  }

  /// One of the most similar columns, any that shares a set, or one close by.
  int drawTarget(int position, std::uint64_t dice) {
    const int column = line_.order()[position];
    const Indices& similar = search_.candidates.of[column];
    if (dice % 4 == 0 || similar.empty()) return std::clamp(position - 12 + random_.below(25), 0, size_ - 1);
    if (dice % 4 != 1) return line_.position(similar[random_.below(similar.size())]);
    const Indices& sets = graph_.matrix().setsOf[column];
    const Indices& members = graph_.matrix().columnsOf[sets[random_.below(sets.size())]];
    return line_.position(members[random_.below(members.size())]);
  }

  /// Brings a column beside a target, with the run of columns that follows or precedes it.
  Shift drawShift() {
    const std::uint64_t dice = random_.next();
    const int position = random_.below(size_);
    const int target = drawTarget(position, dice);
    const bool leads = (dice & 4) != 0;
    const bool goesAfter = (dice & 8) != 0;
    const int length = 1 + random_.below(std::size_t{1} << std::min(20, std::countl_zero(dice)));
    const int first = leads ? position : std::max(0, position + 1 - length);
    const int last = leads ? std::min(size_, position + length) : position + 1;
    const int to = target + (goesAfter ? 1 : 0);
    if (to < first || to > last) return {first, last, to, leads != goesAfter};
    // The run reaches the target, so the columns between the two are reversed instead.
    return target > position ? Shift{position, target, position, true}
                             : Shift{target + 1, position + 1, target + 1, true};
  }

  const Search& search_;
  const order::Graph& graph_;
  Random& random_;
  int size_;
  Arrangement line_;
  order::Weight weight_;
  std::vector<Spring> springs_;
};

}  // namespace

void anneal(const Search& search, Indices start, std::int64_t work) {
  Annealing(search, std::move(start)).run(work);
}

}  // namespace linsets::gather
