#include "study/stimuli/legibility.hpp"

#include <algorithm>

namespace linsets::study {
namespace {

using scene::DrawnSet;
using scene::Placement;

bool hasPlainLabel(const DrawnSet& set, bool strict) {
  if (!set.label || set.placement == Placement::Key || (strict && set.placement == Placement::Callout))
    return false;
  std::string text;
  for (const scene::TextLine& line : set.label->lines) text += line.text;
  return text == set.name;
}

/// In a long row a colour may repeat, and a block with neither label nor link could then be either set's.
bool canBeMistaken(const DrawnSet& set, const DrawnSet& other) {
  const auto isLoose = [](const DrawnSet& drawn) { return drawn.blocks.size() > 1 && drawn.links.empty(); };
  return &set != &other && set.row == other.row && set.color == other.color && set.hatch == other.hatch &&
         (isLoose(set) || isLoose(other));
}

}  // namespace

bool isReadable(const scene::Scene& scene, const std::vector<std::string>& sets, bool strict) {
  return std::all_of(scene.sets.begin(), scene.sets.end(), [&](const DrawnSet& set) {
    if (std::count(sets.begin(), sets.end(), set.name) == 0) return true;
    const auto isDouble = [&](const DrawnSet& other) { return canBeMistaken(set, other); };
    return hasPlainLabel(set, strict) && std::none_of(scene.sets.begin(), scene.sets.end(), isDouble);
  });
}

}  // namespace linsets::study
