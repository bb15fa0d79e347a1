#include "order/order.hpp"

#include <algorithm>
#include <limits>
#include <numeric>

#include "model/error.hpp"
#include "order/branch_and_cut.hpp"
#include "order/consecutive.hpp"
#include "order/greedy.hpp"
#include "order/penalty_search.hpp"
#include "order/reduce.hpp"

namespace linsets::order {
namespace {

/// Up to here, all orders are tried.
constexpr int kTinyComponent = 5;
/// Beyond this its first solution alone would exceed the bounded effort.
constexpr int kLargestBoundedRelaxation = 1500;
/// Beyond this a short run of penalties seldom proves an order, and only delays the relaxation.
constexpr int kLargestProvedBriefly = 1000;
/// Beyond this the relaxation would not finish, and would take hundreds of megabytes.
constexpr int kLargestRelaxation = 30'000;
constexpr std::int64_t kMostLoad = 1 << 29;
/// In the units of Relaxation::work().
constexpr std::int64_t kBoundedProofWork = 5'000'000;

Indices startingOrder(const Matrix& matrix, const Options& options) {
  if (options.together.empty()) return lexicographicOrder(matrix.setsOf);
  if (auto order = consecutiveOrder(matrix, options.together, options.circular)) return std::move(*order);
  throw Error(
      ErrorKind::Impossible,
      "No order of the columns makes each of these sets a single block. Keep fewer of them together.");
}

/// The nodes as they are numbered, rotated so that the lightest edge falls between the two ends. That keeps
/// sets together when a circular start is cut open.
Indices givenOrder(const Graph& graph) {
  const auto joinBefore = [&](int node) {
    return graph.weight((node + graph.size() - 1) % graph.size(), node);
  };
  Indices order = firstIndices(graph.size());
  const auto lightest = std::min_element(order.begin(), order.end(),
                                         [&](int a, int b) { return joinBefore(a) < joinBefore(b); });
  std::rotate(order.begin(), lightest, order.end());
  return order;
}

/// The columns of a component all differ, so at each join a block begins or ends.
Weight boundFromDistinctColumns(const Graph& graph) {
  Weight memberships = 0;
  for (int node = 0; node < graph.size(); ++node) memberships += graph.load(node);
  return memberships - graph.size() / 2;
}

void tryAllOrders(const Graph& graph, Incumbent& best) {
  Indices order = firstIndices(graph.size());
  do {
    if (graph.weightOf(order) > best.weight) best.offer(graph, order);
  } while (!best.proved() && std::next_permutation(order.begin(), order.end()));
  best.bound = best.weight;
}

void construct(const Search& search, Candidates& candidates) {
  const Graph& graph = search.graph;
  candidates = nearestCandidates(graph, search.deadline);
  search.best.bound = std::min(search.best.bound, candidates.bound);
  if (search.deadline.passed()) return;
  const std::vector<Edge> edges = candidates.edges();
  std::vector<double> scores;
  scores.reserve(edges.size());
  // Among equal weights the nearer pair goes first, since its ends have fewer other choices.
  for (const auto [a, b] : edges) scores.push_back(graph.weight(a, b) + 1.0 / (2 + graph.distance(a, b)));
  search.best.offer(graph, greedyOrder(graph.size(), edges, std::move(scores)));
  if (!search.best.proved()) improve(search, candidates, search.best.order, 0, 0);
}

void refine(const Search& search, const Candidates& candidates, const Options& options) {
  const Effort effort = options.effort;
  const int size = search.graph.size();
  const auto kick = [&](int patience, std::int64_t work) {
    improve(search, candidates, search.best.order, patience, work);
  };
  if (effort == Effort::Quick) return kick(std::min(size, 100), 1'000'000);
  if (!isScannable(search.graph))
    return kick(10 * size, effort == Effort::Bounded ? 60'000'000 : 2'000'000'000);
  const bool isBounded = effort == Effort::Bounded;
  const bool isTooLarge =
      size > (isBounded && isLargeAndDense(search.graph) ? kLargestBoundedRelaxation : kLargestRelaxation);
  const bool usesPenalties = isTooLarge || isLargeAndDense(search.graph);
  const Candidates favoured = usesPenalties ? searchWithPenalties(search, isBounded ? 1 : 3) : candidates;
  const bool isWorthTrying = size <= kLargestProvedBriefly || effort == Effort::Heuristic;
  if (!usesPenalties && !options.forStudy && isWorthTrying) searchBrieflyWithPenalties(search);
  // The heuristic solver leaves out the relaxation, which costs most, so it is never the slower one.
  if (search.best.proved() || effort == Effort::Heuristic || isTooLarge || search.deadline.passed()) return;
  branchAndCut(search, favoured, isBounded ? kBoundedProofWork : std::numeric_limits<std::int64_t>::max());
}

struct Part {
  Component component;
  Incumbent best;
  Candidates candidates;
};

Ordering assemble(const Matrix& matrix, const std::vector<Part>& parts, const Options& options) {
  Ordering order;
  Weight gap = 0;
  for (const Part& part : parts) {
    gap += part.best.bound - part.best.weight;
    for (const int node : part.best.order) {
      const Indices& columns = part.component.columns[node];
      order.columns.insert(order.columns.end(), columns.begin(), columns.end());
    }
  }
  const int unbroken = options.weights.empty()
                           ? matrix.sets()
                           : std::accumulate(options.weights.begin(), options.weights.end(), 0);
  order.cost.count = countBlocks(matrix, order.columns, options.circular, options.weights);
  order.cost.lowerBound = static_cast<int>(std::max<Weight>(unbroken, order.cost.count - gap));
  return order;
}

}  // namespace

int countBlocks(const Matrix& matrix, const Indices& order, bool circular, const Indices& weights) {
  const auto weightOf = [&](int set) { return weights.empty() ? 1 : weights[set]; };
  Indices lastAt(matrix.sets(), -2);
  int blocks = 0;
  for (int at = 0; at < countOf(order); ++at) {
    for (const int set : matrix.setsOf[order[at]]) {
      if (lastAt[set] != at - 1) blocks += weightOf(set);
      lastAt[set] = at;
    }
  }
  if (!circular || order.empty()) return blocks;
  for (const int set : matrix.setsOf[order.front()]) {
    if (lastAt[set] == countOf(order) - 1 && matrix.columnsOf[set].size() < order.size())
      blocks -= weightOf(set);
  }
  return blocks;
}

Indices setWeights(const Matrix& matrix, const Options& options, std::int64_t cost) {
  Indices weights = options.weights.empty() ? Indices(matrix.sets(), 1) : options.weights;
  // The weight of a column's sets must fit an int, twice over.
  if (!options.together.empty() && (cost + 1) * (countOf(options.together) + 1) > kMostLoad) {
    std::vector<std::int64_t> loads(matrix.columns(), cost);
    for (const int set : options.together) {
      for (const int column : matrix.columnsOf[set]) loads[column] += cost + 1;
    }
    if (*std::max_element(loads.begin(), loads.end()) > kMostLoad) {
      throw Error(ErrorKind::Usage,
                  "Too many overlapping sets are kept together for data of this size. Keep fewer together.");
    }
  }
  for (const int set : options.together) weights[set] = static_cast<int>(cost + 1);
  return weights;
}

Ordering orderColumns(const Matrix& matrix, const Options& options, const Deadline& deadline,
                      const Progress& progress) {
  const Indices start = startingOrder(matrix, options);
  const Indices weights =
      setWeights(matrix, options, countBlocks(matrix, start, options.circular, options.weights));
  std::vector<Part> parts;
  for (Component& component : reduce(matrix, start)) parts.push_back({std::move(component)});

  // Two components meet at a join without weight, where a circle may as well be cut open.
  const bool closed = options.circular && parts.size() == 1;
  const auto graphOf = [&](const Part& part) {
    Indices own;
    for (const int set : part.component.matrix.formerSet) own.push_back(weights[set]);
    return Graph(part.component.matrix, std::move(own), closed);
  };
  std::vector<double> sizes;
  for (Part& part : parts) {
    const Graph graph = graphOf(part);
    part.best.bound = std::min(graph.unbrokenWeight(), boundFromDistinctColumns(graph));
    part.best.offer(graph, givenOrder(graph));
    if (graph.size() <= kTinyComponent) tryAllOrders(graph, part.best);
    sizes.push_back(graph.size());
  }
  const auto current = [&] { return assemble(matrix, parts, options); };
  const std::function<void()> onBetter = [&] {
    if (progress) progress(current);
  };
  onBetter();

  // Every component gets a quick search before any gets a long one. Small ones go first, and each may use
  // half the time that is left, or all of it if it is the last.
  Random random(options.seed);
  Indices open = sortedIndices(sizes);
  for (const bool isFirstRound : {true, false}) {
    std::erase_if(open, [&](int part) { return parts[part].best.proved(); });
    for (const int index : open) {
      if (deadline.passed()) break;
      Part& part = parts[index];
      const Graph graph = graphOf(part);
      const Deadline share = deadline.share(index == open.back() ? 1 : 0.5);
      const Search search{graph, part.best, random, share, onBetter};
      if (isFirstRound) {
        construct(search, part.candidates);
      } else {
        refine(search, part.candidates, options);
      }
      onBetter();
    }
  }
  return current();
}

}  // namespace linsets::order
