#include "ties/anneal.hpp"

#include <algorithm>
#include <bit>
#include <tuple>

#include "ties/moves.hpp"

namespace linsets::ties {
namespace {

constexpr int kStages = 200;
/// Drawing a move costs about as much as weighing this many memberships.
constexpr int kDrawWork = 25;

/// Close to an exponential variate, but without a logarithm, whose last digit differs between platforms.
double exponential(Random& random) { return 0.693 * (std::countl_zero(random.next()) + random.unit()); }

}  // namespace

Annealed anneal(const order::Graph& graph, std::int64_t work, int enough, Random& random,
                const Deadline& deadline) {
  Profile profile(graph.matrix(), graph.circular());
  Moves moves(graph, profile, random);
  std::int64_t memberships = 0;
  for (const Indices& sets : graph.matrix().setsOf) memberships += countOf(sets);
  const std::int64_t columnWork = (1 + memberships / graph.size()) * (graph.circular() ? 6 : 1) + 2;

  Annealed best{profile.order(), profile.deepest()};
  double bestCost = profile.cost();
  const double seconds = deadline.secondsLeft();
  Move move;
  for (int stage = 0; stage < kStages && best.deepest > enough; ++stage) {
    const double heat = 1 - static_cast<double>(stage) / kStages;
    double temperature = 0.02 + 5 * heat * heat;
    // A stage that runs late is cut short, so that the time limit finds the search cold.
    const double secondsToKeep = 0.7 * seconds * (kStages - 1 - stage) / kStages;
    for (std::int64_t spent = 0, nextLook = 20'000; spent < work / kStages; spent += kDrawWork) {
      if (spent > nextLook) {
        if (deadline.secondsLeft() <= secondsToKeep) {
          deadline.noteCut();
          break;
        }
        nextLook = spent + 20'000;
      }
      if (!moves.draw(move)) continue;
      spent += columnWork * countOf(move.stretch) + (graph.circular() ? graph.size() : 0);
      const double change = profile.weigh(move.start, move.stretch);
      if (move.gain == 0 && change * graph.size() > temperature * profile.cost() * exponential(random))
        continue;
      profile.apply(move.start, move.stretch);
      moves.follow(move);
      if (move.gain == 0 &&
          std::tuple(profile.deepest(), profile.cost()) >= std::tuple(best.deepest, bestCost)) {
        continue;
      }
      best.order = profile.order();
      best.deepest = profile.deepest();
      bestCost = profile.cost();
    }
    if (deadline.secondsLeft() == 0 && deadline.passed()) break;
  }
  return best;
}

}  // namespace linsets::ties
