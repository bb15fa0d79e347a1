#include "order/branch_and_cut.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "model/study_size.hpp"
#include "order/greedy.hpp"
#include "order/relaxation.hpp"

namespace linsets::order {
namespace {

using State = Relaxation::State;

/// Covers the rounding in a floating-point bound. Weights are whole, so a bound rounds down.
constexpr double kBoundSlack = 1e-4;
constexpr int kGuidedCandidates = 6;
constexpr std::int64_t kGuidedWork = 20'000'000;
constexpr int kCombTrials = 6;
constexpr int kProbedEdges = 5;
constexpr int kMostStalledRounds = 8;
constexpr int kDeepestBranch = 2000;

Weight roundDown(double bound) { return static_cast<Weight>(std::floor(bound + kBoundSlack)); }

class BranchAndCut {
 public:
  BranchAndCut(const Search& search, const Candidates& candidates, std::int64_t mostWork)
      : search_(search),
        mostWork_(mostWork),
        best_(search.best),
        relaxation_(search.graph, best_.order, candidates.edges()) {}

  void run() {
    if (explore(0)) best_.bound = best_.weight;
  }

 private:
  enum class Outcome { Pruned, Fractional, Stopped };

  /// True if no order under the fixed edges beats the incumbent.
  bool explore(int depth) {
    const Outcome outcome = tighten(depth == 0);
    if (outcome != Outcome::Fractional) return outcome == Outcome::Pruned;
    const double objective = relaxation_.objective();
    followRelaxation(search_.graph.size() / (depth == 0 ? 2 : 20));
    if (best_.proved()) return true;
    const int edge = chooseBranch(objective);
    if (edge < 0 || depth == kDeepestBranch) return false;
    for (const State state : {State::In, State::Out}) {
      relaxation_.fix(edge, state);
      if (!explore(depth + 1)) return false;
      if (best_.proved()) return true;
    }
    relaxation_.fix(edge, State::Free);
    return true;
  }

  /// Adds cuts and edges until the bound prunes, or neither helps.
  Outcome tighten(bool isRoot) {
    double lastObjective = 0;
    for (int stalled = 0, round = 0;; ++round) {
      if (round + (isRoot ? 0 : 1) > 0 && relaxation_.work() > mostWork_) return Outcome::Stopped;
      const lp::Status status = relaxation_.solve(search_.deadline);
      if (status == lp::Status::Stopped) return Outcome::Stopped;
      if (status == lp::Status::Infeasible)
        return relaxation_.isOverfull() ? Outcome::Pruned : Outcome::Stopped;
      const double objective = relaxation_.objective();
      stalled = std::abs(objective - lastObjective) < 0.01 ? stalled + 1 : 0;
      lastObjective = objective;

      std::vector<Cut> cuts;
      if (roundDown(objective) > best_.weight) cuts = separate(stalled > kMostStalledRounds);
      if (isRoot && stalled == 2 && !cuts.empty()) followRelaxation(search_.graph.size() / 10);
      if (cuts.empty() && isIntegral()) offerRounded();
      if (cuts.empty() || (isRoot && round % 4 == 0) || roundDown(objective) <= best_.weight) {
        const Relaxation::Prices prices = relaxation_.price(search_.deadline);
        // Floating point only says when a bound is worth summing exactly.
        if (roundDown(prices.bound) <= (isRoot ? best_.bound - 1 : best_.weight)) {
          const Weight bound = relaxation_.exactBound(search_.deadline);
          if (isRoot && bound < best_.bound) {
            best_.bound = bound;
            search_.onBetter();
          }
          if (bound <= best_.weight) return Outcome::Pruned;
        }
        if (best_.proved()) return Outcome::Pruned;
        if (search_.deadline.passed()) return Outcome::Stopped;
        if (!prices.wanted.empty()) {
          relaxation_.addEdges(prices.wanted);
          continue;
        }
        if (cuts.empty()) return Outcome::Fractional;
      }
      relaxation_.addCuts(std::move(cuts));
    }
  }

  /// Once cuts no longer lower the objective, they are sought only for an integral solution, which may hold a
  /// cycle.
  std::vector<Cut> separate(bool stalled) const {
    if (stalled && !isIntegral()) return {};
    const Graph& graph = search_.graph;
    const std::vector<Flow> support = relaxation_.support();
    std::vector<Cut> cuts = findSubtours(graph.size(), support, graph.circular());
    for (Cut& cut : findBlossoms(graph.size(), support)) cuts.push_back(std::move(cut));
    if (isLargeAndDense(graph) || (cuts.empty() && graph.size() > kMostColumnsInStudy))
      addCombs(support, cuts);
    return cuts;
  }

  /// Shrinks the tight cuts in several random ways, and every other time some of the whole edges as well.
  void addCombs(const std::vector<Flow>& support, std::vector<Cut>& cuts) const {
    const std::vector<Indices> tight = relaxation_.tightGroups();
    for (int trial = 0; trial < kCombTrials; ++trial) {
      std::vector<Indices> groups = tight;
      for (const Flow& flow : support) {
        if (trial % 2 == 1 && flow.value > 1 - kTolerance && search_.random.below(4) == 0)
          groups.push_back({flow.a, flow.b});
      }
      for (Cut& comb : findCombs(search_.graph.size(), support, std::move(groups), search_.random)) {
        // Two cuts of the same measures are nearly always the same cut.
        const auto isAlike = [&](const Cut& cut) {
          return cut.limit == comb.limit && cut.parts.front().size() == comb.parts.front().size();
        };
        if (std::none_of(cuts.begin(), cuts.end(), isAlike)) cuts.push_back(std::move(comb));
      }
    }
  }

  static bool isFractional(double value) { return value > kTolerance && value < 1 - kTolerance; }

  bool isIntegral() const {
    return std::none_of(relaxation_.values().begin(), relaxation_.values().end(), isFractional);
  }

  void offerRounded() {
    const Graph& graph = search_.graph;
    Indices rounded = greedyOrder(graph.size(), relaxation_.edges(), relaxation_.values());
    if (best_.offer(graph, std::move(rounded))) search_.onBetter();
  }

  /// Local search from the rounded solution, among the edges that the relaxation favours.
  void followRelaxation(int patience) {
    const std::vector<Edge>& edges = relaxation_.edges();
    std::vector<double> scores = relaxation_.reducedWeights();
    for (int edge = 0; edge < countOf(edges); ++edge) {
      scores[edge] = relaxation_.values()[edge] + std::min(0.0, scores[edge]) + 1e-3 * search_.random.unit();
    }
    if (isLargeAndDense(search_.graph)) patience *= 4;
    const Candidates favoured = favouredCandidates(search_.graph.size(), edges, scores, kGuidedCandidates);
    improve(search_, favoured, greedyOrder(search_.graph.size(), edges, scores), patience, kGuidedWork);
  }

  /// Strong branching among the heavy edges that are furthest from whole. -1 if none is fractional.
  int chooseBranch(double objective) {
    Indices fractional;
    std::vector<double> promise;
    for (int edge = 0; edge < countOf(relaxation_.values()); ++edge) {
      const double value = relaxation_.values()[edge];
      if (!isFractional(value)) continue;
      const auto [a, b] = relaxation_.edges()[edge];
      fractional.push_back(edge);
      promise.push_back(std::min(value, 1 - value) * search_.graph.weight(a, b) *
                        (10 + search_.random.unit()));
    }
    const Indices rising = sortedIndices(promise);
    int chosen = -1;
    double bestScore = -1;
    for (int i = std::max(0, countOf(rising) - kProbedEdges); i < countOf(rising); ++i) {
      const int edge = fractional[rising[i]];
      double score = 1;
      for (const State state : {State::In, State::Out}) {
        score *= std::clamp(objective - relaxation_.probe(edge, state, search_.deadline), 0.01, 10.0);
      }
      if (score >= bestScore) {
        bestScore = score;
        chosen = edge;
      }
    }
    return chosen;
  }

  const Search& search_;
  std::int64_t mostWork_;
  Incumbent& best_;
  Relaxation relaxation_;
};

}  // namespace

void branchAndCut(const Search& search, const Candidates& candidates, std::int64_t mostWork) {
  BranchAndCut(search, candidates, mostWork).run();
}

}  // namespace linsets::order
