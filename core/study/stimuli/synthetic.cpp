#include "study/stimuli/synthetic.hpp"

#include <algorithm>
#include <array>

namespace linsets::study {
namespace {

constexpr std::array kTeamSizes = {2, 3, 3, 3, 4, 4, 4, 5, 5, 6, 7};
constexpr int kPapersPerGroup = 5;
constexpr double kNewcomerChance = 0.45;
constexpr double kGuestChance = 0.15;

SetSystem draft(int papers, Random& random) {
  SetSystem system;
  // A group lists an author once per paper, so the prolific are drawn more often.
  std::vector<std::vector<ElementId>> groups((papers + kPapersPerGroup - 1) / kPapersPerGroup);
  for (int paper = 0; paper < papers; ++paper) {
    auto& group = groups[paper % groups.size()];
    std::vector<ElementId> team;
    for (int seats = kTeamSizes[random.below(kTeamSizes.size())]; seats > 0; --seats) {
      const bool guest = !team.empty() && random.unit() < kGuestChance;
      const auto& from = guest ? groups[random.below(groups.size())] : group;
      const bool newcomer = from.empty() || (!team.empty() && random.unit() < kNewcomerChance);
      const ElementId regular = newcomer ? ElementId{} : from[random.below(from.size())];
      const bool seated = std::count(team.begin(), team.end(), regular) > 0;
      team.push_back(newcomer || seated ? system.elements.add("") : regular);
    }
    group.insert(group.end(), team.begin(), team.end());
    std::sort(team.begin(), team.end());
    system.sets.push_back({std::to_string(paper + 1), team});
  }
  return system;
}

}  // namespace

Incidence coauthorships(const Extent& extent, Random& random) {
  for (;;) {
    const SetSystem system =
        draft(extent.leastSets + random.below(extent.mostSets - extent.leastSets + 1), random);
    const auto authors = static_cast<int>(system.elements.size());
    if (authors >= extent.leastElements && authors <= extent.mostElements)
      return mergeElements(system).incidence;
  }
}

}  // namespace linsets::study
