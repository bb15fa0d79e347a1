#include "scene/columns.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace linsets::scene {
namespace {

/// No column gives up more than the rest of its width to widening, and no block grows beyond this factor.
constexpr double kKeptShare = 0.6;
constexpr double kMostGrowth = 2.5;
constexpr double kShareOfClaimsToMeet = 0.7;

double sum(const std::vector<double>& values) { return std::accumulate(values.begin(), values.end(), 0.0); }

/// Widths max(floor, k * weight), with k such that they add up to `total`.
std::vector<double> fill(const std::vector<double>& weights, std::vector<double> floors, double total) {
  double low = 0;
  double high = total / sum(weights);
  for (int step = 0; step < 60; ++step) {
    const double k = (low + high) / 2;
    double used = 0;
    for (std::size_t i = 0; i < weights.size(); ++i) used += std::max(floors[i], k * weights[i]);
    (used > total ? high : low) = k;
  }
  for (std::size_t i = 0; i < weights.size(); ++i) floors[i] = std::max(floors[i], low * weights[i]);
  return floors;
}

std::vector<double> edgesOf(const std::vector<double>& widths, double length) {
  std::vector<double> edges{0};
  for (const double width : widths) edges.push_back(edges.back() + width);
  edges.back() = length;
  return edges;
}

/// Wide enough for a turned label while that takes under half of the length, and else just visible.
double minimumWidth(const Subject& subject, double length) {
  const double even = length / static_cast<double>(subject.columns().size());
  if (subject.options.minColumnWidth > 0) return std::min(even, subject.options.minColumnWidth);
  const double labelled = std::ceil(kLineHeight * subject.smallPrint());
  if (labelled <= 0.5 * even) return labelled;
  const double visible = std::min(subject.em() / 4, 0.6 * even);
  return visible < 0.1 ? visible : std::floor(10 * visible) / 10;
}

}  // namespace

Range Columns::widest(const std::vector<Range>& blocks) const {
  Range best = blocks.front();
  for (const Range block : blocks) {
    if (span(block).size() > span(best).size() + 1e-6) best = block;
  }
  return best;
}

Columns shareLength(const Subject& subject, double length) {
  return shareLength(subject, length, subject.options.columnWidths);
}

Columns shareLength(const Subject& subject, double length, ColumnWidths rule) {
  if (subject.columns().empty()) return {.edges = {0}};
  std::vector<double> weights;
  for (const Column& column : subject.columns()) {
    // A count of 0 has no width of its own, but the weights must not all be 0.
    weights.push_back(rule == ColumnWidths::Equal ? 1 : std::max(1e-9, static_cast<double>(column.size)));
  }
  Columns columns;
  if (rule == ColumnWidths::Auto || rule == ColumnWidths::Compressed)
    columns.minimum = minimumWidth(subject, length);
  const auto widths = fill(weights, std::vector<double>(weights.size(), columns.minimum), length);
  columns.edges = edgesOf(widths, length);
  const double unit = length / sum(weights);
  if (*std::min_element(weights.begin(), weights.end()) * unit >= columns.minimum - 1e-6) return columns;
  for (std::size_t i = 0; i < widths.size(); ++i) {
    if (widths[i] <= columns.minimum)
      columns.largestRaised = std::max(columns.largestRaised, subject.columns()[i].size);
  }
  return columns;
}

void widen(Columns& columns, std::vector<Claim> claims, std::vector<double> floors) {
  const double length = columns.edges.back();
  std::vector<double> widths;
  for (std::size_t i = 0; i < floors.size(); ++i) {
    widths.push_back(columns.width(i));
    floors[i] = std::min(widths[i], std::max({floors[i], columns.minimum, kKeptShare * widths[i]}));
  }
  const auto lack = [&](const Claim& claim) { return claim.length - columns.span(claim.block).size(); };
  std::stable_sort(claims.begin(), claims.end(),
                   [&](const Claim& a, const Claim& b) { return lack(a) < lack(b); });

  double spare = length - sum(floors);
  double met = 0;
  bool gained = false;
  for (const Claim& claim : claims) {
    if (claim.length > kMostGrowth * columns.span(claim.block).size()) continue;
    std::vector<std::size_t> members{static_cast<std::size_t>(claim.block.first)};
    while (static_cast<int>(members.back()) != claim.block.last)
      members.push_back((members.back() + 1) % widths.size());
    std::vector<double> weights;
    std::vector<double> held;
    for (const std::size_t column : members) {
      weights.push_back(widths[column]);
      held.push_back(floors[column]);
    }
    const double cost = std::max(0.0, claim.length - sum(held));
    if (cost > spare) continue;
    spare -= cost;
    ++met;
    gained = gained || lack(claim) > 0;
    if (cost > 0) held = fill(weights, held, claim.length);
    for (std::size_t i = 0; i < members.size(); ++i) floors[members[i]] = held[i];
  }
  if (!gained || met < kShareOfClaimsToMeet * static_cast<double>(claims.size())) return;
  columns.edges = edgesOf(fill(widths, floors, length), length);
  columns.widened = true;
}

}  // namespace linsets::scene
