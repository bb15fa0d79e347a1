#include "order/penalty_search.hpp"

#include <algorithm>
#include <cstdint>

#include "order/greedy.hpp"
#include "order/held_karp.hpp"

namespace linsets::order {
namespace {

constexpr int kSearchedEdges = 5;
/// GLPK's time for a pivot grows with the variables, so it starts with few and prices in the rest.
constexpr int kRelaxedEdges = 4;
constexpr std::int64_t kMostSearchWork = 40'000'000;

class PenaltySearch {
 public:
  explicit PenaltySearch(const Search& search)
      : search_(search),
        best_(search.best),
        size_(search.graph.size()),
        dual_(search.graph, search.deadline) {}

  Candidates run(int mostLongDescents) {
    dual_.price(search_.deadline);
    descend(100, 0.3, 0.05);
    descend(100, 0.1, 0.01);
    searchFavoured(0);
    descend(200, 0.04, 0.0005);
    searchFavoured(size_);
    // One more descent with short steps often gains the last block.
    if (best_.bound - best_.weight == 1) descend(600, 0.02, 0.0002);
    // A wide gap means that whole clusters have penalties far from their best, which takes long steps.
    for (int round = 0; round < mostLongDescents && gap() > 0.01; ++round) {
      descend(600, std::min(4 * gap(), 0.3), 0.0002);
      searchFavoured(size_);
    }
    return favouredCandidates(size_, dual_.edges(), dual_.scores(), kRelaxedEdges);
  }

  void runBriefly() {
    dual_.price(search_.deadline);
    descend(60, 0.3, 0.02);
    searchFavoured(size_ / 2);
    descend(60, 0.05, 0.002);
  }

 private:
  /// Between the order and the bound, per node.
  double gap() const { return static_cast<double>(best_.bound - best_.weight) / size_; }
  bool isOver() const { return best_.proved() || search_.deadline.passed(); }

  void descend(int steps, double first, double last) {
    if (isOver()) return;
    dual_.descend(steps, first, last, best_.weight, search_.deadline);
    const Weight bound = dual_.price(search_.deadline);
    if (bound >= best_.bound) return;
    best_.bound = bound;
    search_.onBetter();
  }

  /// Local search, from the edges that the recent forests used most.
  void searchFavoured(int patience) {
    if (isOver()) return;
    const std::vector<double> scores = dual_.scores();
    Candidates favoured = favouredCandidates(size_, dual_.edges(), scores, kSearchedEdges);
    favoured.penalties = dual_.penalties();
    improve(search_, favoured, greedyOrder(size_, dual_.edges(), scores), patience, kMostSearchWork);
  }

  const Search& search_;
  Incumbent& best_;
  int size_;
  HeldKarp dual_;
};

}  // namespace

Candidates searchWithPenalties(const Search& search, int mostLongDescents) {
  return PenaltySearch(search).run(mostLongDescents);
}

void searchBrieflyWithPenalties(const Search& search) { PenaltySearch(search).runBriefly(); }

}  // namespace linsets::order
