#include "study/analysis/choice_of_tests.hpp"

#include "study/statistics/paired.hpp"
#include "study/statistics/unpaired.hpp"

namespace linsets::study {
namespace {

Outcome friedmanF(const Samples& styles) { return friedman(styles).f; }

/// On two styles Friedman's test is only a sign test, which needs about half as many participants again.
Outcome wilcoxonOrFriedman(const Samples& styles) {
  return styles.size() == 2 && styles[0].size() > 1 ? wilcoxon(styles[0], styles[1]) : friedmanF(styles);
}

Outcome chiSquaredOfPair(const Sample& first, const Sample& second) {
  return pearsonChiSquared({first, second});
}

}  // namespace

Tests accuracyTests(const Protocol& protocol) {
  if (protocol.repetitions > 1) return timeTests(protocol);
  return protocol.between ? Tests{pearsonChiSquared, chiSquaredOfPair} : Tests{cochranQ, mcNemar};
}

Tests timeTests(const Protocol& protocol) {
  if (protocol.between) return {kruskalWallis, mannWhitney};
  return {protocol.version == 1 ? friedmanF : wilcoxonOrFriedman, wilcoxon};
}

}  // namespace linsets::study
