#include "gather/spread.hpp"

#include <cassert>
#include <cmath>

namespace linsets::gather {

Lengths widthsOf(const Incidence& incidence) {
  Lengths widths;
  widths.reserve(incidence.columns.size());
  double total = 0;
  for (const Column& column : incidence.columns) {
    total += widths.emplace_back(column.sets.empty() ? 0 : static_cast<double>(column.size));
  }
  for (double& width : widths) width = total > 0 ? width / total : 0;
  return widths;
}

Axis::Axis(const Lengths& widths, const Indices& order, bool circular) : circular_(circular) {
  double end = 0;
  for (const int column : order) {
    widths_.push_back(widths[column]);
    middles_.push_back(end + widths[column] / 2);
    end += widths[column];
  }
}

Axis::Centre Axis::centreOf(const Indices& positions) const {
  assert(!positions.empty());
  const int count = countOf(positions);
  Centre centre{positions.front()};
  for (const int at : positions) {
    centre.width += widths_[at];
    centre.mean += widths_[at] * middles_[at];
  }
  const double moment = centre.mean;
  centre.mean = centre.width > 0 ? moment / centre.width : middles_[centre.position];

  // The circle is cut open before each position in turn, which carries the earlier ones a full turn on.
  // The median of the line that results only ever moves forward.
  const auto widthAt = [&](int i) { return widths_[positions[i % count]]; };
  const auto middleAt = [&](int i) { return middles_[positions[i % count]] + (i < count ? 0 : 1); };
  double total = moment;
  double widthBefore = 0;
  double momentBefore = 0;
  for (int first = 0, median = 0; first < (circular_ ? count : 1); ++first) {
    while (median < first ||
           (median + 1 < first + count && 2 * (widthBefore + widthAt(median)) < centre.width)) {
      widthBefore += widthAt(median);
      momentBefore += widthAt(median) * middleAt(median);
      ++median;
    }
    const double distance = total - 2 * momentBefore + middleAt(median) * (2 * widthBefore - centre.width);
    if (first == 0 || distance < centre.distance) {
      centre.distance = std::abs(distance);
      centre.position = positions[median % count];
    }
    widthBefore -= widthAt(first);
    momentBefore -= widthAt(first) * middleAt(first);
    total += widthAt(first);
  }
  return centre;
}

std::vector<Indices> positionsOfSets(const Matrix& matrix, const Indices& order) {
  std::vector<Indices> positions(matrix.sets());
  for (int set = 0; set < matrix.sets(); ++set) positions[set].reserve(matrix.columnsOf[set].size());
  for (int at = 0; at < countOf(order); ++at) {
    for (const int set : matrix.setsOf[order[at]]) positions[set].push_back(at);
  }
  return positions;
}

double spreadOf(const Matrix& matrix, const Lengths& widths, const Indices& order, bool circular) {
  const Axis axis(widths, order, circular);
  double distance = 0;
  double memberships = 0;
  for (const Indices& positions : positionsOfSets(matrix, order)) {
    const Axis::Centre centre = axis.centreOf(positions);
    if (positions.size() > 1) distance += centre.distance;
    memberships += centre.width;
  }
  return memberships > 0 ? distance / memberships : 0;
}

}  // namespace linsets::gather
