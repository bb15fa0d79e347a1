#include "tie_search/anneal.hpp"

#include <cassert>

#include "model/invariant.hpp"
#include "tie_search/moves.hpp"

namespace linsets::tie_search {
namespace {

constexpr int kStages = 100;
/// Drawing a move costs about as much as evaluating this many memberships.
constexpr int kDrawWork = 25;
constexpr int kWorkBetweenLooks = 20'000;

class Annealing {
 public:
  Annealing(const order::Graph& graph, Random& random)
      : graph_(graph),
        random_(random),
        profile_(graph.matrix(), graph.circular()),
        moves_(graph, profile_, random),
        weight_(graph.weightOf(profile_.order())) {
    keep();
  }

  const Annealed& best() const { return best_; }

  /// A low power shapes the whole order, and a high one lowers the last peaks: raising it as the search cools
  /// saves about 2% of the rows on co-authorship data.
  void cool(double progress) {
    const int power = static_cast<int>(5.5 + 9 * progress * progress);
    const double heat = 1 - progress;
    // In units of one column's mean cost.
    temperature_ = (0.125 + 5 * heat * heat) * power;
    profile_.setPower(power);
    if (profile_.deepest() <= best_.deepest) keep();
  }

  /// Tries one move, and returns the work that took.
  std::int64_t step() {
    if (!moves_.draw(move_)) return kDrawWork;
    const double change = profile_.weigh(move_.start, move_.stretch) * graph_.size();
    if (move_.gain > 0 || change <= temperature_ * profile_.cost() * random_.exponential()) {
      profile_.apply(move_.start, move_.stretch);
      weight_ += move_.gain;
      assert(graph_.size() > kMostRecounted || graph_.weightOf(profile_.order()) == weight_);
      moves_.follow(move_);
      if (move_.gain > 0 || profile_.deepest() < best_.deepest) keep();
    }
    return kDrawWork + profile_.work();
  }

 private:
  void keep() { best_ = {profile_.order(), profile_.deepest()}; }

  const order::Graph& graph_;
  Random& random_;
  Profile profile_;
  Moves moves_;
  order::Weight weight_;
  Move move_;
  Annealed best_;
  double temperature_ = 0;
};

}  // namespace

Annealed anneal(const order::Graph& graph, std::int64_t work, int enough, Random& random,
                const Deadline& deadline) {
  Annealing search(graph, random);
  const double seconds = deadline.secondsLeft();
  for (int stage = 0; stage < kStages && search.best().deepest > enough && !deadline.passed(); ++stage) {
    search.cool(static_cast<double>(stage) / kStages);
    // A stage that runs late is cut short, so that the temperature is near zero when the time limit arrives.
    const double secondsToKeep = 0.7 * seconds * (kStages - 1 - stage) / kStages;
    for (std::int64_t spent = 0, nextLook = kWorkBetweenLooks; spent < work / kStages;
         spent += search.step()) {
      if (spent < nextLook) continue;
      nextLook = spent + kWorkBetweenLooks;
      if (deadline.secondsLeft() > secondsToKeep) continue;
      deadline.noteCut();
      break;
    }
  }
  search.cool(1);
  return search.best();
}

}  // namespace linsets::tie_search
