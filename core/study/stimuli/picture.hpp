#pragma once

#include <map>
#include <optional>
#include <vector>

#include "model/layout.hpp"
#include "study/stimuli/questions.hpp"
#include "study/stimuli/stimulus.hpp"

namespace linsets::study {

/// One task's data, laid out and ready to be drawn for any question.
class Pictures {
 public:
  Pictures(const Incidence& data, Task task, const Design& design);

  /// The columns stand in the order that the paper's styles share. Questions refer to these.
  const Incidence& data() const { return layouts_.at(Style::Linked).incidence; }
  bool timedOut() const;

  /// The question in every diagram that we draw, each under new labels, or nothing if one cannot show it
  /// readably. `turn` tells apart the questions that rotate within a repetition.
  std::optional<std::vector<Stimulus>> of(const Question& question, int repetition, int turn,
                                          bool strict) const;

 private:
  std::optional<Stimulus> inDiagram(const Question& question, const Diagram& diagram, bool strict,
                                    const std::vector<Stimulus>& earlier, Random random) const;

  Task task_;
  const Design& design_;
  std::map<Style, Layout> layouts_;
};

}  // namespace linsets::study
