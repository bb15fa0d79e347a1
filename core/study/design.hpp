#pragma once

#include <cstdint>
#include <vector>

#include "study/task.hpp"

namespace linsets::study {

/// What a study varies. The defaults are the paper's.
struct Design {
  std::vector<Task> tasks{kTasks.begin(), kTasks.end()};
  std::vector<Style> styles{kStyles.begin(), kStyles.end()};
  int maxPerRow = 0;    ///< The paper's bound B, or 0 for none.
  int repetitions = 1;  ///< How many different questions each task asks, each in every style.
  std::uint32_t seed = 1;

  /// Trials are numbered by task, then repetition, then style.
  int trialIndex(int task, int repetition, int style) const {
    return (task * repetitions + repetition) * static_cast<int>(styles.size()) + style;
  }
};

}  // namespace linsets::study
