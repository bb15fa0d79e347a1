#include "order/lin_kernighan.hpp"

#include <algorithm>
#include <array>
#include <cassert>

#include "model/invariant.hpp"

namespace linsets::order {
namespace {

constexpr int kMostSteps = 4;
constexpr int kKickWalk = 6;

Indices closed(const Graph& graph, Indices order) {
  if (!graph.circular()) order.push_back(graph.size());
  return order;
}

}  // namespace

LinKernighan::LinKernighan(const Graph& graph, const Candidates& candidates, const Indices& order)
    : graph_(graph),
      penalties_(candidates.penalties),
      near_(graph.size() + 1),
      tour_(closed(graph, order)),
      weight_(graph.weightOf(order)),
      isAwake_(graph.size() + 1) {
  for (int node = countOf(penalties_); node <= graph.size(); ++node)
    penalties_.push_back(kPenaltyScale / 2 * graph.load(node));
  for (int node = 0; node < graph.size(); ++node) {
    near_[node].reserve(candidates.of[node].size() + 1);
    for (const int other : candidates.of[node]) near_[node].push_back({other, distance(node, other)});
    if (!graph.circular()) near_[node].push_back({graph.size(), penalties_[node]});
    wake(node);
  }
}

Indices LinKernighan::order() const {
  Indices order = tour_.nodes();
  if (!graph_.circular()) {
    std::rotate(order.begin(), order.begin() + tour_.position(graph_.size()) + 1, order.end());
    order.pop_back();
  }
  assert(graph_.weightOf(order) == weight_);
  return order;
}

void LinKernighan::wake(int node) {
  if (isAwake_[node]) return;
  isAwake_[node] = true;
  awake_.push_back(node);
}

void LinKernighan::descend(const Deadline& deadline) {
  for (int tries = 1; !awake_.empty() && (tries % 64 != 0 || !deadline.passed()); ++tries) {
    const int t1 = awake_.front();
    awake_.pop_front();
    isAwake_[t1] = false;
    if (improveFrom(t1, tour_.next(t1)) || improveFrom(t1, tour_.previous(t1))) wake(t1);
  }
}

bool LinKernighan::improveFrom(int t1, int t2) {
  const std::size_t start = tour_.mark();
  added_.clear();
  Weight gain = distance(t1, t2);
  for (int step = 1; step <= kMostSteps; ++step) {
    const Move move = bestMove(t1, t2, gain);
    if (move.t3 < 0 || (step == kMostSteps && !move.improves)) break;
    apply(t1, t2, move);
    added_.push_back({t2, move.t3});
    if (move.t5 >= 0) added_.push_back({move.t4, move.t5});
    t2 = move.t5 >= 0 ? move.t6 : move.t4;
    gain = move.gain;
    if (!move.improves) continue;
    weight_ += (gain - distance(t2, t1)) / kPenaltyScale;
    assert(graph_.size() > kMostRecounted || graph_.weightOf(order()) == weight_);
    wake(t2);
    for (const Edge edge : added_) {
      wake(edge.a);
      wake(edge.b);
    }
    return true;
  }
  tour_.undoTo(start);
  return false;
}

bool LinKernighan::wasAdded(int a, int b) const {
  return std::any_of(added_.begin(), added_.end(),
                     [&](Edge edge) { return (edge.a == a && edge.b == b) || (edge.a == b && edge.b == a); });
}

/// The first move that improves the tour, or else the one that leaves the chain the most gain.
LinKernighan::Move LinKernighan::bestMove(int t1, int t2, Weight gain) {
  const bool forward = tour_.next(t1) == t2;
  Move best;
  for (const auto [t3, d23] : near_[t2]) {
    if (gain <= d23 || t3 == t1 || t3 == tour_.step(t2, forward)) continue;
    for (const bool closes : {true, false}) {
      const int t4 = tour_.step(t3, closes != forward);
      const Weight gain4 = gain - d23 + distance(t3, t4);
      if (closes && gain4 > distance(t4, t1)) return {t3, t4, -1, -1, gain4, true};
      work_ += countOf(near_[t4]);
      for (const auto [t5, d45] : near_[t4]) {
        if (gain4 <= d45 || t5 == t1 || t5 == tour_.next(t4) || t5 == tour_.previous(t4)) continue;
        const bool inside = tour_.between(t2, t5, t3, forward);
        // If t4 follows t3, the edge t2-t3 has split off a cycle, which the third cut must open.
        if (!closes && !inside) continue;
        for (const bool ahead : {true, false}) {
          const int t6 = tour_.step(t5, ahead == forward);
          if ((closes && ahead != inside) || t6 == t1) continue;
          const Weight gain6 = gain4 - d45 + distance(t5, t6);
          if (gain6 > distance(t6, t1)) return {t3, t4, t5, t6, gain6, true};
          if (gain6 > best.gain && !wasAdded(t5, t6) && !wasAdded(t3, t4)) best = {t3, t4, t5, t6, gain6};
        }
      }
    }
  }
  return best;
}

void LinKernighan::apply(int t1, int t2, const Move& move) {
  const bool forward = tour_.next(t1) == t2;
  if (move.t4 != tour_.step(move.t3, forward)) {
    tour_.reverse(t1, t2, move.t4);
    if (move.t5 >= 0) tour_.reverse(t1, move.t4, move.t6);
  } else if (move.t6 == tour_.step(move.t5, forward)) {
    tour_.reverse(t1, t2, move.t3);
    tour_.reverse(t1, move.t3, move.t6);
    tour_.reverse(move.t3, move.t5, t2);
  } else {
    tour_.reverse(t1, t2, move.t6);
    tour_.reverse(t2, move.t5, move.t3);
  }
}

void LinKernighan::kick(Random& random, const Deadline& deadline) {
  std::array<int, 4> cuts{};
  int node = random.below(graph_.size());
  for (auto cut = cuts.begin(); cut != cuts.end(); ++cut) {
    for (int step = 0; step < kKickWalk || std::find(cuts.begin(), cut, node) != cut; ++step) {
      const int choice = random.below(near_[node].size() + 1);
      node = choice < countOf(near_[node]) ? near_[node][choice].node : tour_.next(node);
    }
    *cut = node;
  }
  std::sort(cuts.begin(), cuts.end(), [&](int a, int b) { return tour_.position(a) < tour_.position(b); });
  const auto [a, b, c, d] = cuts;
  const std::array after = {tour_.next(a), tour_.next(b), tour_.next(c), tour_.next(d)};

  tour_.forgetUndo();
  const Weight before = weight_;
  for (int i = 0; i < 4; ++i) {
    weight_ += graph_.weight(cuts[i], after[(i + 2) % 4]) - graph_.weight(cuts[i], after[i]);
    wake(cuts[i]);
    wake(after[i]);
  }
  // The three stretches between the cuts keep their direction, and swap into the opposite order.
  tour_.reverse(a, after[0], d);
  tour_.reverse(a, d, after[2]);
  tour_.reverse(d, c, after[1]);
  tour_.reverse(c, b, after[0]);
  descend(deadline);
  work_ += 8;
  if (weight_ >= before) return;
  tour_.undoTo(0);
  weight_ = before;
}

}  // namespace linsets::order
