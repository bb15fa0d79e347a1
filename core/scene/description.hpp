#pragma once

#include <string>

#include "scene/subject.hpp"

namespace linsets::scene {

/// The options' title, or else what kind of figure this is.
std::string titleOf(const Subject& subject);

/// The largest sets, the main overlaps, subsets and isolated sets, in plain words.
std::string descriptionOf(const Subject& subject);

}  // namespace linsets::scene
