#include "scene/label_room.hpp"

#include <algorithm>
#include <cmath>

namespace linsets::scene {
namespace {

// In ems.
constexpr double kShortStrip = 32;
constexpr double kLongStrip = 96;
constexpr double kMoreColor = 0.7;  ///< A block that must grow anyway grows past a mere outline of its plate.

/// The length that each set's largest block needs for its label: in these rows, or in the widest there can
/// be.
std::vector<Claim> claimsOf(const Subject& subject, const Frame& frame, const Columns& columns,
                            const Rows* rows) {
  std::vector<Claim> claims;
  const RowMetrics metrics = rows ? rows->metrics : usualMetrics(subject, frame.orientation);
  for (std::size_t row = 0; row < subject.rows.size() && !subject.labelsAside(); ++row) {
    const Span band = rows ? rows->plans[row].band : Span{0, kLongestLevelLabel * subject.em()};
    for (const ShownSet& set : subject.rows[row]) {
      const double extent = frame.pose(metrics.plateWidth(set.label), metrics.plateHeight(), band).extent;
      const Range block = columns.widest(set.blocks);
      double length = extent + frame.along(2 * metrics.rim() + 0.1, band.to);
      if (length > columns.span(block).size()) length += frame.along(kMoreColor * metrics.em, band.to);
      claims.push_back({block, length});
    }
  }
  return claims;
}

}  // namespace

double suitableLength(const Subject& subject) {
  const double em = subject.em();
  const double usual = kLongStrip * em;
  const auto count = static_cast<double>(subject.columns().size());
  double length =
      std::max({kShortStrip * em, std::min(usual, 2.2 * em * count), std::min(2.5 * usual, em / 4 * count)});

  const Columns columns = shareLength(subject, usual);
  if (wantsNames(subject)) {
    double slots = static_cast<double>(subject.elements);
    for (const Column& column : subject.columns()) {
      if (subject.options.columnWidths == ColumnWidths::Equal)
        slots = std::max(slots, count * static_cast<double>(column.size));
    }
    const double tight = 1.02 * slots * nameSlot(subject);
    if (tight <= 1.6 * usual) length = std::max({length, tight, std::min(usual, 1.4 * tight)});
  }
  double labels = 0;
  const Orientation strip =
      subject.options.vertical && !subject.layout.circular ? Orientation::Vertical : Orientation::Horizontal;
  for (const Claim& claim : claimsOf(subject, {.orientation = strip, .length = usual}, columns, nullptr)) {
    length =
        std::max(length, std::min(usual, 1.01 * usual * claim.length / columns.span(claim.block).size()));
    labels += claim.length;
  }
  const double perRow = labels / static_cast<double>(std::max<std::size_t>(1, subject.rows.size()));
  return std::ceil(std::max(length, std::min(2.5 * usual, 1.7 * perRow)));
}

void widenForLabels(const Subject& subject, Plan& plan, double room, double margin) {
  std::vector<double> floors;
  for (const Column& column : subject.columns()) floors.push_back(plan.header.need(column));
  const std::vector<Claim> claims = claimsOf(subject, plan.frame, plan.columns, &plan.rows);
  if (claims.empty()) return;
  widen(plan.columns, claims, floors);
  if (plan.columns.widened) {
    plan.rows = planRows(subject, plan.frame, plan.columns, room, margin);
    return;
  }

  std::vector<Claim> urgent;
  auto claim = claims.begin();
  for (const RowPlan& row : plan.rows.plans) {
    for (const Spot& spot : row.spots) {
      if (spot.displaced()) urgent.push_back(*claim);
      ++claim;
    }
  }
  Columns columns = plan.columns;
  widen(columns, urgent, floors);
  if (!columns.widened) return;
  Rows rows = planRows(subject, plan.frame, columns, room, margin);
  std::size_t displaced = 0;
  for (const RowPlan& row : rows.plans) {
    for (const Spot& spot : row.spots) displaced += spot.displaced();
  }
  if (2 * displaced > urgent.size()) return;
  plan.columns = std::move(columns);
  plan.rows = std::move(rows);
}

}  // namespace linsets::scene
