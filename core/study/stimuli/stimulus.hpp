#pragma once

#include <optional>
#include <string>
#include <vector>

#include "model/incidence.hpp"
#include "scene/scene.hpp"
#include "study/design.hpp"
#include "study/texts.hpp"

namespace linsets::study {

struct Stimulus {
  std::string task;
  std::string style;  ///< The diagram's name.
  int repetition = 1;
  /// Where a task's questions rotate among the diagrams, a participant gets the stimuli of one form.
  int form = 0;
  std::optional<scene::Scene> scene;
  Texts subjects;        ///< What fills the question's blanks: "set", or "first" and "second".
  std::string file;      ///< In place of the scene, for the researcher's own picture,
  std::string question;  ///< and in place of the subjects.
  std::vector<std::string> options;
  std::vector<std::string> answer;  ///< The right options, in their order.
  bool multiple = true;
};

struct Stimuli {
  std::vector<Stimulus> all;  ///< By repetition, form and diagram.
  Incidence shown;            ///< The data as the pictures show it. It gives the same stimuli again.
  std::vector<std::string> notes;
};

/// One task's stimuli in every diagram that we draw. Throws an Error of kind Impossible, which says why, if
/// the data cannot carry the task.
Stimuli stimuliFor(const Incidence& data, Task task, const Design& design);

}  // namespace linsets::study
