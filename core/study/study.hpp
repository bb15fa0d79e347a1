#pragma once

#include <map>
#include <string>
#include <vector>

#include "study/orders.hpp"
#include "study/stimuli/stimulus.hpp"

namespace linsets::study {

struct NamedData {
  std::string name;
  Incidence incidence;
};

/// An instruction to choose one option, disguised as a trial.
struct AttentionCheck {
  int after = 0;  ///< It follows this many trials.
  std::vector<std::string> options;
  std::string answer;
};

/// Everything that a participant may be shown.
struct Study {
  std::vector<Stimulus> trials;    ///< By task, repetition, form and diagram.
  std::vector<Stimulus> tutorial;  ///< Meets every task and every diagram, on small data of its own.
  std::vector<Order> latin;        ///< Indices into `trials`, for participants 1, 2, ...
  std::vector<Order> shuffled;     ///< For participants without a number.
  std::vector<AttentionCheck> checks;
  bool synthetic = false;  ///< Some task runs on generated data.
  std::vector<std::string> notes;
};

/// `data` is by the name of the task. A task without data gets generated data of the paper's size.
Study assemble(const Design& design, const std::map<std::string, NamedData>& data);

/// One task's stimuli on the data that it gets when it has none.
Stimuli onSyntheticData(Task task, const Design& design);

}  // namespace linsets::study
