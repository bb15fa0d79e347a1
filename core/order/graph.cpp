#include "order/graph.hpp"

#include <algorithm>
#include <bit>
#include <cassert>
#include <utility>

namespace linsets::order {
namespace {

constexpr int kMostSetsAsBits = 255;

}  // namespace

Graph::Graph(const Matrix& matrix, Indices setWeights, bool circular)
    : matrix_(matrix),
      setWeights_(std::move(setWeights)),
      circular_(circular),
      load_(size() + 1),
      signature_(size() + 1),
      sums_(size()) {
  for (int set = 0; set < matrix.sets(); ++set) {
    const Weight members = countOf(matrix.columnsOf[set]);
    scanCost_ += members * members;
    for (const int node : matrix.columnsOf[set]) {
      load_[node] += setWeights_[set];
      signature_[node] |= 1ULL << (set % 64);
    }
  }
  const bool isUnweighted =
      std::all_of(setWeights_.begin(), setWeights_.end(), [](int weight) { return weight == 1; });
  if (isUnweighted && matrix.sets() <= kMostSetsAsBits) {
    words_ = matrix.sets() / 64 + 1;
    bits_.resize(signature_.size() * words_);
    for (int node = 0; node < size(); ++node) {
      for (const int set : matrix.setsOf[node]) bits_[node * words_ + set / 64] |= 1ULL << (set % 64);
    }
    return;
  }
  const auto entries = static_cast<std::uint64_t>(std::clamp<Weight>(scanCost_, 16, 1 << 17));
  const int bits = static_cast<int>(std::bit_width(entries));
  cacheShift_ = 64 - bits;
  cache_.resize(std::size_t{1} << bits);
}

int Graph::intersect(int a, int b) const {
  if (matrix_.setsOf[a].size() > matrix_.setsOf[b].size()) std::swap(a, b);
  const Indices& left = matrix_.setsOf[a];
  const Indices& right = matrix_.setsOf[b];
  int sum = 0;
  if (right.size() > 16 * left.size()) {
    for (const int set : left)
      sum += std::binary_search(right.begin(), right.end(), set) ? setWeights_[set] : 0;
    return sum;
  }
  for (std::size_t i = 0, j = 0; i < left.size() && j < right.size();) {
    const int x = left[i];
    const int y = right[j];
    if (x == y) sum += setWeights_[x];
    i += x <= y;
    j += y <= x;
  }
  return sum;
}

Weight Graph::weightOf(const Indices& order) const {
  Weight sum = circular_ && order.size() > 1 ? weight(order.back(), order.front()) : 0;
  for (std::size_t at = 1; at < order.size(); ++at) sum += weight(order[at - 1], order[at]);
  return sum;
}

Weight Graph::unbrokenWeight() const {
  Weight sum = 0;
  for (int set = 0; set < matrix_.sets(); ++set) {
    const int members = countOf(matrix_.columnsOf[set]);
    sum += Weight{setWeights_[set]} * (circular_ && members == size() ? members : members - 1);
  }
  return sum;
}

const std::vector<Graph::Neighbour>& Graph::neighbours(int node, int least) const {
  found_.clear();
  for (const int set : matrix_.setsOf[node]) {
    const Indices& members = matrix_.columnsOf[set];
    const int setWeight = setWeights_[set];
    for (auto other = members.rbegin(); other != members.rend() && *other >= least; ++other) {
      if (sums_[*other] == 0 && *other != node) found_.push_back({*other, 0});
      sums_[*other] += setWeight;
    }
  }
  sums_[node] = 0;
  for (Neighbour& neighbour : found_) neighbour.weight = std::exchange(sums_[neighbour.node], 0);
  return found_;
}

bool Incumbent::offer(const Graph& graph, Indices other) {
  assert(countOf(other) == graph.size());
  const Weight offered = graph.weightOf(other);
  assert(offered <= bound);
  if (offered < weight) return false;
  order = std::move(other);
  return std::exchange(weight, offered) < offered;
}

}  // namespace linsets::order
