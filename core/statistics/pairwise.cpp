#include "statistics/pairwise.hpp"

#include "model/error.hpp"
#include "model/numeral.hpp"
#include "model/option_name.hpp"

namespace linsets::statistics {

Pairwise pairwiseOf(const Background& background, const std::vector<SetId>& sets, bool test) {
  // Few enough that overlapsOf lists the empty pairs too.
  constexpr std::size_t kMostSets = 300;
  if (sets.size() > kMostSets) {
    throw Error(ErrorKind::Usage, "A pairwise matrix holds at most " + numeral(kMostSets) + " sets, not " +
                                      numeral(sets.size()) + ". Choose fewer with " + optionName("top") +
                                      " or " + optionName("only") + ".");
  }
  Pairwise matrix{sets, overlapsOf(background, {.sets = sets, .test = test}).listed};
  IdVector<SetId, int> placeOf(background.incidence.sets.size());
  for (int place = 0; place < countOf(sets); ++place) placeOf[sets[place]] = place;
  matrix.cells.assign(sets.size(), Indices(sets.size(), -1));
  std::vector distances(sets.size(), std::vector<double>(sets.size()));
  for (int at = 0; at < countOf(matrix.pairs); ++at) {
    const int first = placeOf[matrix.pairs[at].sets[0]];
    const int second = placeOf[matrix.pairs[at].sets[1]];
    matrix.cells[first][second] = matrix.cells[second][first] = at;
    distances[first][second] = distances[second][first] = 1 - matrix.pairs[at].jaccard;
  }
  matrix.clustering = clusterByAverage(distances);
  return matrix;
}

}  // namespace linsets::statistics
