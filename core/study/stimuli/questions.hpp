#pragma once

#include <vector>

#include "model/incidence.hpp"
#include "model/random.hpp"
#include "study/task.hpp"

namespace linsets::study {

/// An element, by its column and its place in it.
struct Person {
  ColumnId column{};
  int place = 0;
};

/// A question about the data itself, before any labels are given out.
struct Question {
  std::vector<SetId> focus;    ///< The set asked about, or T1's answer. Their rows go to the centre.
  std::vector<SetId> touched;  ///< Every set that must be told apart to answer, the focus included.
  std::vector<SetId> answer;   ///< For T1, T4 and T5.
  std::vector<Person> people;  ///< T1: the two named. T2: the six offered, left to right.
  std::vector<int> sizes;      ///< T3: the ten values offered.
  int merit = 0;               ///< Higher where the answer takes more than a glance.
};

/// Every question of the task that is neither trivial nor ambiguous: the best first, equals in random order.
/// The columns must stand in the order of the picture. Throws an Error that says why if there is none.
std::vector<Question> questionsFor(Task task, const Incidence& data, int version, Random& random);

}  // namespace linsets::study
