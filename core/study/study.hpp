#pragma once

#include <map>
#include <string>
#include <vector>

#include "study/stimuli/stimulus.hpp"

namespace linsets::study {

struct NamedData {
  std::string name;
  Incidence incidence;
};

/// Everything that a participant is shown.
struct Study {
  std::vector<Stimulus> trials;    ///< As Design::trialIndex numbers them.
  std::vector<Stimulus> tutorial;  ///< Meets every task and every style, on small data of its own.
  bool synthetic = false;          ///< Some task runs on generated data.
  std::vector<std::string> notes;
};

/// A task without data gets generated data of the paper's size.
Study assemble(const Design& design, const std::map<Task, NamedData>& data);

/// One task's stimuli on the data that it gets when it has none.
Stimuli onSyntheticData(Task task, const Design& design);

}  // namespace linsets::study
