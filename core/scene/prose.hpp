#pragma once

#include <string>
#include <vector>

#include "scene/plan.hpp"
#include "scene/subject.hpp"

namespace linsets::scene {

/// "A, B and C", or "A, B and 5 more" beyond `most` items.
std::string listed(const std::vector<std::string>& items, std::size_t most);

/// Sentences on what filters hide and on sets without a block. Empty when there is nothing to say.
std::string omissions(const Subject& subject);

/// Sentences on how to read the figure, and on where it is not to scale.
std::string readingNotes(const Subject& subject, const Plan& plan);

}  // namespace linsets::scene
