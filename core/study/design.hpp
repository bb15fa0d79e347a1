#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "study/diagram.hpp"
#include "study/task.hpp"

namespace linsets::study {

/// What a study varies. The defaults are the paper's.
struct Design {
  /// Of the study file. Version 1 must give the stimuli that it always gave, faults included.
  int version = 1;
  /// Names of their own are possible where every diagram is the researcher's pictures.
  std::vector<std::string> tasks = {"T1", "T2", "T3", "T4", "T5"};
  std::vector<Diagram> diagrams = paperDiagrams();
  bool between = false;  ///< Each participant sees one diagram only.
  int maxPerRow = 0;     ///< The paper's bound B, or 0 for none.
  int repetitions = 1;   ///< How many different questions each task asks, each in every diagram.
  int attentionChecks = 0;
  std::uint32_t seed = 1;
  std::string setName = "Project {number}";
  std::string columnSizeTitle = "People";  ///< The axes of a figure with margins.
  std::string setSizeTitle = "Size";
  std::vector<std::string> people;  ///< Names for the elements, or none for the standard first names.

  /// A cell is one question in one diagram. They are numbered by task, then repetition, then diagram.
  int cellIndex(int task, int repetition, int diagram) const {
    return (task * repetitions + repetition) * static_cast<int>(diagrams.size()) + diagram;
  }

  std::size_t trialsPerParticipant() const {
    return tasks.size() * repetitions * (between ? 1 : diagrams.size());
  }
};

}  // namespace linsets::study
