#pragma once

#include <string>
#include <vector>

#include "model/incidence.hpp"
#include "scene/scene.hpp"
#include "study/design.hpp"
#include "study/texts.hpp"

namespace linsets::study {

constexpr double kPictureWidth = 1270;

struct Stimulus {
  Task task{};
  Style style{};
  int repetition = 1;
  scene::Scene scene;
  Texts subjects;  ///< What fills the question's blanks: "set", or "first" and "second".
  std::vector<std::string> options;
  std::vector<std::string> answer;  ///< The right options, in their order.
};

struct Stimuli {
  std::vector<Stimulus> all;  ///< By repetition, then style. A repetition asks the same in every style.
  Incidence shown;            ///< The data as the pictures show it. It gives the same stimuli again.
  std::vector<std::string> notes;
};

/// One task's stimuli with all of the paper's controls. Throws an Error of kind Impossible, which says why,
/// if the data cannot carry the task.
Stimuli stimuliFor(const Incidence& data, Task task, const Design& design);

}  // namespace linsets::study
