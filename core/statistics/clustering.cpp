#include "statistics/clustering.hpp"

#include <algorithm>

namespace linsets::statistics {
namespace {

using Distances = std::vector<std::vector<double>>;

void append(Indices& run, Indices other, const Distances& distances) {
  const auto nearest = [&](int item) {
    return std::min(distances[item][other.front()], distances[item][other.back()]);
  };
  if (nearest(run.front()) < nearest(run.back())) std::reverse(run.begin(), run.end());
  if (distances[run.back()][other.back()] < distances[run.back()][other.front()]) {
    std::reverse(other.begin(), other.end());
  }
  run.insert(run.end(), other.begin(), other.end());
}

}  // namespace

Clustering clusterByAverage(const Distances& distances) {
  const int items = countOf(distances);
  Distances between = distances;
  Indices open = firstIndices(items);
  Indices clusterAt = open;
  std::vector<Indices> runs;
  runs.reserve(items);
  for (const int item : open) runs.push_back({item});

  Clustering clustering;
  while (open.size() > 1) {
    int kept = open[0];
    int gone = open[1];
    for (std::size_t i = 0; i < open.size(); ++i) {
      for (std::size_t j = i + 1; j < open.size(); ++j) {
        if (between[open[i]][open[j]] >= between[kept][gone]) continue;
        kept = open[i];
        gone = open[j];
      }
    }
    clustering.merges.push_back({clusterAt[kept], clusterAt[gone], between[kept][gone]});
    std::erase(open, gone);
    const double share = 1.0 * countOf(runs[gone]) / (countOf(runs[kept]) + countOf(runs[gone]));
    for (const int other : open) {
      between[other][kept] = between[kept][other] += share * (between[gone][other] - between[kept][other]);
    }
    append(runs[kept], runs[gone], distances);
    clusterAt[kept] = items + countOf(clustering.merges) - 1;
  }
  if (items > 0) clustering.order = runs[open[0]];
  return clustering;
}

}  // namespace linsets::statistics
