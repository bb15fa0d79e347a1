#pragma once

#include <array>
#include <cstddef>
#include <string>

#include "model/layout_options.hpp"

namespace linsets::study {

/// The paper's T1 to T5.
enum class Task {
  SharedSets,      ///< T1: the sets that two elements have in common.
  Members,         ///< T2: which of six elements are in a set.
  Size,            ///< T3: the size of a set.
  Overlaps,        ///< T4: the sets that meet a set.
  LargestOverlap,  ///< T5: the sets that share the most with a set.
};

inline constexpr std::array kTasks = {Task::SharedSets, Task::Members, Task::Size, Task::Overlaps,
                                      Task::LargestOverlap};
inline constexpr std::array kStyles = {Style::Linear, Style::Packed, Style::Linked, Style::Interleaved};

constexpr std::size_t numberOf(Task task) { return static_cast<std::size_t>(task) + 1; }
inline std::string nameOf(Task task) { return "T" + std::to_string(numberOf(task)); }

/// For "T1" to "T5".
inline Task taskNamed(const std::string& name) { return kTasks.at(name.at(1) - '1'); }

}  // namespace linsets::study
