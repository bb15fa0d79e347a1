#include "order/held_karp.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>

namespace linsets::order {
namespace {

/// Pricing takes in up to this many edges for each node.
constexpr int kEdgesPerNode = 5;
/// How much of the last step's direction stays in the next, which damps zigzags.
constexpr double kMomentum = 0.7;

/// The few entries with the highest keys, highest first.
class Highest {
 public:
  struct Entry {
    Weight key;
    Graph::Neighbour neighbour;
  };

  void offer(Weight key, Graph::Neighbour neighbour) {
    if (count_ == kEdgesPerNode && key <= entries_[count_ - 1].key) return;
    int at = count_ < kEdgesPerNode ? count_++ : count_ - 1;
    for (; at > 0 && entries_[at - 1].key < key; --at) entries_[at] = entries_[at - 1];
    entries_[at] = {key, neighbour};
  }
  const Entry* begin() const { return entries_.data(); }
  const Entry* end() const { return entries_.data() + count_; }

 private:
  std::array<Entry, kEdgesPerNode> entries_{};
  int count_ = 0;
};

/// Breaks ties, or every node in a set would pick the same few neighbours.
Weight jitter(int a, int b) { return (static_cast<std::uint32_t>(a * 0x9e3779b1U + b) * 0x85ebca6bU) >> 26; }

}  // namespace

HeldKarp::HeldKarp(const Graph& graph, const Deadline& deadline)
    : graph_(graph), penalties_(graph.size()), parent_(graph.size()) {
  for (int node = 0; node < graph.size() && (node % 64 != 0 || !deadline.passed()); ++node) {
    int first = 0;
    int second = 0;
    for (const Graph::Neighbour& neighbour : graph.neighbours(node)) {
      second = std::max(second, std::min(first, neighbour.weight));
      first = std::max(first, neighbour.weight);
    }
    penalties_[node] = kPenaltyScale * second / 2;
  }
}

/// Heaviest first, by a radix sort: there are about two for each node, and this is the inner loop.
void HeldKarp::sortPositive() {
  Weight any = 0;
  for (const Reduced& entry : positive_) any |= entry.weight;
  spare_.resize(positive_.size());
  for (int shift = 0; any >> shift != 0; shift += 8) {
    std::array<int, 257> starts{};
    const auto digitOf = [shift](const Reduced& entry) { return 255 - (entry.weight >> shift & 255); };
    for (const Reduced& entry : positive_) ++starts[digitOf(entry) + 1];
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    for (const Reduced& entry : positive_) spare_[starts[digitOf(entry)]++] = entry;
    positive_.swap(spare_);
  }
}

/// Kruskal's method over the edges in play. Returns the bound that holds if no other edge is positive.
Weight HeldKarp::findForest() {
  positive_.resize(edges_.size() + 1);
  int count = 0;
  for (int edge = 0; edge < countOf(edges_); ++edge) {
    positive_[count] = {reduced(edge), edge};
    count += positive_[count].weight > 0;
  }
  positive_.resize(count);
  sortPositive();

  std::iota(parent_.begin(), parent_.end(), 0);
  const auto rootOf = [&](int node) {
    while (parent_[node] != node) node = parent_[node] = parent_[parent_[node]];
    return node;
  };
  Weight sum = 2 * std::accumulate(penalties_.begin(), penalties_.end(), Weight{0});
  // A circle is a path and one more edge.
  bool mayClose = graph_.circular();
  forest_.clear();
  for (const auto [weight, edge] : positive_) {
    const int a = rootOf(edges_[edge].a);
    const int b = rootOf(edges_[edge].b);
    if (a == b && !std::exchange(mayClose, false)) continue;
    parent_[a] = b;
    sum += weight;
    forest_.push_back(edge);
  }
  return sum;
}

void HeldKarp::descend(int steps, double first, double last, Weight enough, const Deadline& deadline) {
  std::vector<double> direction(graph_.size());
  Indices degree(graph_.size());
  Indices uses(edges_.size());
  // Shares are counted over the second half, when the penalties have settled.
  int counted = 0;
  for (int step = 0; step < steps && (step % 16 != 0 || !deadline.passed()); ++step) {
    if (findForest() / kPenaltyScale <= enough && step >= steps / 8) break;
    const int counts = 2 * step >= steps ? 1 : 0;
    counted += counts;
    std::fill(degree.begin(), degree.end(), 0);
    for (const int edge : forest_) {
      ++degree[edges_[edge].a];
      ++degree[edges_[edge].b];
      uses[edge] += counts;
    }
    const double left = 1 - static_cast<double>(step) / steps;
    const double length = kPenaltyScale * (last + (first - last) * left * left);
    for (int node = 0; node < graph_.size(); ++node) {
      direction[node] = kMomentum * direction[node] + (1 - kMomentum) * (degree[node] - 2);
      penalties_[node] = std::max<Weight>(0, penalties_[node] + static_cast<int>(length * direction[node]));
    }
  }
  for (int edge = 0; edge < countOf(edges_) && counted > 0; ++edge)
    shares_[edge] = static_cast<double>(uses[edge]) / counted;
}

/// Returns each node's neighbours over the edges that stay.
std::vector<Indices> HeldKarp::dropUnusedEdges() {
  std::vector<Indices> held(graph_.size());
  int kept = 0;
  for (int edge = 0; edge < countOf(edges_); ++edge) {
    if (shares_[edge] == 0 && reduced(edge) <= 0) continue;
    held[edges_[edge].a].push_back(edges_[edge].b);
    held[edges_[edge].b].push_back(edges_[edge].a);
    edges_[kept] = edges_[edge];
    weights_[kept] = weights_[edge];
    shares_[kept++] = shares_[edge];
  }
  edges_.resize(kept);
  weights_.resize(kept);
  shares_.resize(kept);
  return held;
}

Weight HeldKarp::price(const Deadline& deadline) {
  std::vector<Indices> held = dropUnusedEdges();
  // Prim's method, over all edges. `gain` is the heaviest edge from the forest so far to each node outside
  // it.
  const int size = graph_.size();
  std::vector<Weight> gain(size);
  Indices from(size, -1);
  std::vector<bool> isDone(size);
  std::vector<std::pair<Weight, int>> queue;
  Weight sum = 2 * std::accumulate(penalties_.begin(), penalties_.end(), Weight{0});
  Weight closing = 0;
  const auto takeIn = [&](int a, int b, int weight) {
    if (std::find(held[a].begin(), held[a].end(), b) != held[a].end()) return;
    held[a].push_back(b);
    held[b].push_back(a);
    edges_.push_back({a, b});
    weights_.push_back(kPenaltyScale * weight);
    shares_.push_back(0);
  };
  for (int seed = 0, visits = 0; seed < size; ++seed) {
    for (queue = {{0, seed}}; !queue.empty();) {
      std::pop_heap(queue.begin(), queue.end());
      const int node = queue.back().second;
      queue.pop_back();
      if (isDone[node]) continue;
      if (++visits % 64 == 0 && deadline.passed()) return graph_.unbrokenWeight();
      isDone[node] = true;
      sum += gain[node];
      if (from[node] >= 0) takeIn(node, from[node], graph_.weight(node, from[node]));
      Highest best;
      for (const Graph::Neighbour& neighbour : graph_.neighbours(node)) {
        const int other = neighbour.node;
        const Weight weight = kPenaltyScale * neighbour.weight - penalties_[node] - penalties_[other];
        best.offer(weight + jitter(node, other), neighbour);
        if (isDone[other] || weight <= 0) continue;
        // Of the two ways to reach the other node, the lighter one is not in the forest.
        closing = std::max(closing, std::min(weight, gain[other]));
        if (weight <= gain[other]) continue;
        gain[other] = weight;
        from[other] = node;
        queue.emplace_back(weight, other);
        std::push_heap(queue.begin(), queue.end());
      }
      for (const auto& entry : best) takeIn(node, entry.neighbour.node, entry.neighbour.weight);
    }
  }
  return (sum + (graph_.circular() ? closing : 0)) / kPenaltyScale;
}

std::vector<double> HeldKarp::scores() const {
  std::vector<double> scores = shares_;
  for (int edge = 0; edge < countOf(edges_); ++edge) {
    const double weight = static_cast<double>(reduced(edge)) / kPenaltyScale;
    scores[edge] += weight < 0 ? weight : 1e-3 * weight;
  }
  return scores;
}

}  // namespace linsets::order
