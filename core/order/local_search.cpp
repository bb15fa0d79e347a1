#include "order/local_search.hpp"

#include "order/lin_kernighan.hpp"

namespace linsets::order {

void improve(const Search& search, const Candidates& candidates, const Indices& start, int patience,
             std::int64_t mostWork) {
  LinKernighan tour(search.graph, candidates, start);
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
  offer();
}

}  // namespace linsets::order
