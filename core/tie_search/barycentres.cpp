#include "tie_search/barycentres.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace linsets::tie_search {
namespace {

constexpr int kRankings = 16;
constexpr int kSweepsPerRanking = 4;

/// Places between 0 and 1 for the paths of an order.
class PathPlaces {
 public:
  PathPlaces(const order::Graph& graph, Random& random) {
    Indices pathOf;
    for (int column = 0; column < graph.size(); ++column) {
      if (column == 0 || graph.weight(column - 1, column) == 0) starts_.push_back(column);
      pathOf.push_back(countOf(starts_) - 1);
    }
    for (int path = 0; path < countOf(starts_); ++path) places_.push_back(random.unit());
    degrees_.resize(starts_.size());
    starts_.push_back(graph.size());
    for (const Indices& columns : graph.matrix().columnsOf) {
      Indices paths;
      for (const int column : columns) {
        if (paths.empty() || paths.back() != pathOf[column]) paths.push_back(pathOf[column]);
      }
      if (paths.size() < 2) continue;
      for (const int path : paths) ++degrees_[path];
      pathsOfSets_.push_back(std::move(paths));
    }
  }

  /// Equal pulls shorten the squares of the ranges. With `byLength`, a long range pulls less, which shortens
  /// their sum, and so the mean depth.
  void sweep(bool byLength) {
    std::vector<double> sums(places_.size()), pulls(places_.size());
    for (const Indices& paths : pathsOfSets_) {
      double sum = 0, first = 1, last = 0;
      for (const int path : paths) {
        sum += places_[path];
        first = std::min(first, places_[path]);
        last = std::max(last, places_[path]);
      }
      const double pull = byLength ? 1 / (last - first + 0.1) : 1;
      const double centre = sum / countOf(paths);
      for (const int path : paths) {
        sums[path] += pull * centre;
        pulls[path] += pull;
      }
    }
    for (int path = 0; path < countOf(places_); ++path) {
      if (pulls[path] > 0) places_[path] = sums[path] / pulls[path];
    }
  }

  /// Sweeps draw all paths towards one point. This spreads them out again, each as wide as it has sets.
  void rank() {
    const double total = std::accumulate(degrees_.begin(), degrees_.end(), 1.0);
    double at = 0;
    for (const int path : sortedIndices(places_)) {
      places_[path] = (at + 0.5 * degrees_[path]) / total;
      at += degrees_[path];
    }
  }

  Indices columns() const {
    Indices columns;
    for (const int path : sortedIndices(places_)) {
      for (int column = starts_[path]; column < starts_[path + 1]; ++column) columns.push_back(column);
    }
    return columns;
  }

 private:
  Indices starts_;                    ///< Each path's first column, and the end of the last.
  std::vector<Indices> pathsOfSets_;  ///< Only for the sets that lie in several paths.
  Indices degrees_;                   ///< By path: how many of those sets it is in.
  std::vector<double> places_;
};

}  // namespace

Indices orderByBarycentres(const order::Graph& graph, Random& random, const Deadline& deadline) {
  PathPlaces places(graph, random);
  for (int ranking = 0; ranking < kRankings && !deadline.passed(); ++ranking) {
    for (int sweep = 0; sweep < kSweepsPerRanking; ++sweep) places.sweep(2 * ranking >= kRankings);
    places.rank();
  }
  return places.columns();
}

}  // namespace linsets::tie_search
