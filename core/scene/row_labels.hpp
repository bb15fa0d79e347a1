#pragma once

#include <string>
#include <vector>

#include "scene/columns.hpp"
#include "scene/row_plan.hpp"
#include "scene/subject.hpp"

namespace linsets::scene {

/// The short forms and numbers that a figure has used, so that each names one set.
struct KeyMarks {
  std::vector<std::string> labels;  ///< Of all sets, sorted.
  std::string prefix;               ///< Tells numbers apart from names that are numbers.
  int nextNumber = 1;

  explicit KeyMarks(const Subject& subject);
  /// True when just one label starts as this short form does.
  bool namesOneSet(const std::string& shortForm) const;
};

/// Finds a spot for each set of a row whose band and rail are set, and moves its end past any callouts. In
/// order of preference: the name in the row, the name in a callout, a short form or a number in the row, a
/// number in a callout, one callout for a run of numbers, and the key alone.
void labelRow(RowPlan& row, const std::vector<ShownSet>& sets, const Frame& frame, const Columns& columns,
              const RowMetrics& metrics, KeyMarks& marks);

}  // namespace linsets::scene
