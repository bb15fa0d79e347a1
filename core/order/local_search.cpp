#include "order/local_search.hpp"

#include <algorithm>

#include "model/study_size.hpp"
#include "order/crossover.hpp"
#include "order/lin_kernighan.hpp"

namespace linsets::order {
namespace {

/// Where neighbours in the order share nothing, a path ends. Any two ends can be joined at no loss, but no
/// edge says so. Each end therefore gets two others as candidates, which lets a chain of moves pass from path
/// to path.
Candidates withEndsJoined(const Search& search, Candidates candidates, const Indices& order) {
  Indices ends;
  for (int at = 1; at < countOf(order); ++at) {
    if (search.graph.weight(order[at - 1], order[at]) == 0)
      ends.insert(ends.end(), {order[at - 1], order[at]});
  }
  for (const int end : ends) {
    Indices& own = candidates.of[end];
    for (int i = 0; i < 2; ++i) {
      const int other = ends[search.random.below(ends.size())];
      if (other != end && std::find(own.begin(), own.end(), other) == own.end()) own.push_back(other);
    }
  }
  return candidates;
}

}  // namespace

void improve(const Search& search, const Candidates& candidates, const Indices& start, int patience,
             std::int64_t mostWork) {
  const bool isLarge = patience > 0 && search.graph.size() > kMostColumnsInStudy;
  LinKernighan tour(search.graph, isLarge ? withEndsJoined(search, candidates, start) : candidates, start);
  const auto offer = [&] {
    if (tour.weight() >= search.best.weight && search.best.offer(search.graph, tour.order()))
      search.onBetter();
  };
  tour.descend(search.deadline);
  for (int kicks = 0, idle = 0; idle < patience && tour.weight() < search.best.bound; ++kicks) {
    if (tour.work() > mostWork || (kicks % 8 == 0 && search.deadline.passed())) break;
    if (kicks % 256 == 0 && tour.weight() > search.best.weight) offer();
    const Weight before = tour.weight();
    tour.kick(search.random, search.deadline);
    idle = tour.weight() > before ? 0 : idle + 1;
  }
  if (isLarge && !search.best.proved() && tour.weight() < search.best.bound) {
    const bool isBetter = tour.weight() >= search.best.weight;
    const Indices& best = search.best.order;
    const Indices child =
        isBetter ? crossOver(search.graph, tour.order(), best) : crossOver(search.graph, best, tour.order());
    if (search.best.offer(search.graph, child)) search.onBetter();
  }
  offer();
}

}  // namespace linsets::order
