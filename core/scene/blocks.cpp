#include "scene/blocks.hpp"

#include <algorithm>
#include <cmath>

#include "arrange/colors_space.hpp"
#include "scene/conventions.hpp"

namespace linsets::scene {
namespace {

/// WCAG's contrast for small text, and a little more.
constexpr double kLabelContrast = 5;

/// The block's columns, less a white margin that never takes much of a narrow one.
Span spanOf(Range block, const Plan& plan, double depth, double margin) {
  const Span span = plan.columns.span(block);
  if (plan.frame.circular() && span.size() >= plan.frame.length - 1e-6) return span;
  const auto inset = [&](int column) {
    return std::min(plan.frame.along(margin, depth), 0.15 * plan.columns.width(column));
  };
  return {span.from + inset(block.first), span.to - inset(block.last)};
}

void drawBlocks(const Subject& subject, const Plan& plan, const RowPlan& row, const ShownSet& set,
                DrawnSet& drawn) {
  const RowMetrics& metrics = plan.rows.metrics;
  const Link link = set.placed.link;
  Span band = row.band;
  if (link == Link::Top) band.from -= row.rail;
  if (link == Link::Bottom) band.to += row.rail;
  if (subject.labelsAside())
    band = {band.middle() - 0.25 * metrics.thickness, band.middle() + 0.25 * metrics.thickness};
  const double margin = subject.labelsAside() ? 0 : subject.em() / (subject.layout.automatic ? 28 : 16);
  for (const Range block : set.blocks) {
    drawn.blocks.push_back({block, plan.frame.shape(spanOf(block, plan, band.middle(), margin), band)});
  }
  if (link == Link::None) return;
  const double from = link == Link::Top      ? band.from
                      : link == Link::Bottom ? band.to - metrics.link()
                                             : band.middle() - metrics.link() / 2;
  drawn.links.push_back(
      plan.frame.shape(spanOf(set.placed.range, plan, band.middle(), margin), {from, from + metrics.link()}));
}

/// From the largest block to the nearest part of its callout.
Line leaderOf(const Plan& plan, const RowPlan& row, const ShownSet& set, const Spot& spot) {
  const RowMetrics& metrics = plan.rows.metrics;
  const double target =
      std::fmod(plan.columns.span(plan.columns.widest(set.blocks)).middle(), plan.frame.length + 1e-9);
  const double reach =
      std::max(0.0, spot.pose.extent / 2 - plan.frame.along(0.8 * metrics.em, spot.pose.depth));
  return {plan.frame.point(target, row.band.to),
          plan.frame.point(std::clamp(target, spot.along - reach, spot.along + reach),
                           spot.pose.depth - metrics.plateHeight() / 2)};
}

void drawLabel(const Subject& subject, const Plan& plan, const RowPlan& row, const ShownSet& set,
               const Spot& spot, DrawnSet& drawn) {
  const RowMetrics& metrics = plan.rows.metrics;
  Font font{metrics.em, subject.inks.text};
  if (spot.placement == Placement::Margin) {
    const double gap = kAsideGap * subject.em();
    drawn.label = plan.frame.aside(wrap(set.label, font, plan.before - gap), font, -gap, row.band.middle());
    const Font quiet{std::min(metrics.em, subject.smallPrint()), subject.inks.quiet};
    if (!set.count.empty()) drawn.count = plan.frame.aside({set.count}, quiet, plan.after, row.band.middle());
    return;
  }
  if (spot.placement == Placement::Callout) drawn.leaders.push_back(leaderOf(plan, row, set, spot));
  if (spot.text.empty()) return;
  // Outside its block a label takes the set's colour, as a second sign of whose it is.
  const bool namesRun = !spot.number.empty() && spot.text != spot.number;
  if (spot.placement != Placement::Block && !namesRun)
    font.color = arrange::withContrast(drawn.color, subject.inks.background, kLabelContrast);
  Text& label = drawn.label.emplace(plan.frame.centered(spot.text, font, spot.along, spot.pose));
  label.plate = true;
  label.box.x -= metrics.padding();
  label.box.width += 2 * metrics.padding();
}

void drawGuides(const Plan& plan, Scene& scene) {
  const auto& edges = plan.columns.edges;
  const std::size_t count = edges.size() - 1;
  const double top = -plan.header.guideDepth();
  const double spacing = plan.frame.along(kGuideSpacing, plan.rows.depth() / 2);
  for (std::size_t i = 0; i < count + (plan.frame.circular() ? 0 : 1); ++i) {
    const bool wide =
        i == 0 || i == count || std::max(plan.columns.width(i - 1), plan.columns.width(i)) >= spacing;
    if (wide)
      scene.guides.push_back(
          {plan.frame.point(edges[i], top), plan.frame.point(edges[i], plan.rows.depth())});
  }
}

}  // namespace

void drawGrid(const Subject& subject, const Plan& plan, Scene& scene) {
  const Frame& frame = plan.frame;
  const Span whole{0, frame.length};
  const Span depth{0, plan.rows.depth()};
  scene.plot = frame.shape(whole, depth).box;
  scene.header = frame.shape(whole, {-plan.header.depth, 0}).box;
  // A circle may be cropped at its top and bottom.
  const double top = std::max(0.0, scene.header.y);
  scene.header.height = std::min(plan.bottom, scene.header.y + scene.header.height) - top;
  scene.header.y = top;
  for (int i = 0; i < static_cast<int>(subject.columns().size()); ++i)
    scene.columns.push_back(frame.shape(plan.columns.span({i, i}), depth));
  for (const RowPlan& row : plan.rows.plans) {
    const bool striped = subject.labelsAside() && scene.rows.size() % 2 == 0;
    scene.rows.push_back(frame.shape(whole, {row.band.from - row.rail, row.band.to + row.rail}));
    if (striped || frame.circular()) scene.tracks.push_back(scene.rows.back());
  }
  if (subject.options.guides && !subject.columns().empty()) drawGuides(plan, scene);
}

void drawSets(const Subject& subject, const Plan& plan, Scene& scene) {
  for (std::size_t at = 0; at < subject.rows.size(); ++at) {
    const RowPlan& row = plan.rows.plans[at];
    for (std::size_t i = 0; i < row.spots.size(); ++i) {
      const ShownSet& set = subject.rows[at][i];
      DrawnSet drawn = drawnSetOf(subject, set, static_cast<int>(at));
      drawn.placement = row.spots[i].placement;
      drawBlocks(subject, plan, row, set, drawn);
      drawLabel(subject, plan, row, set, row.spots[i], drawn);
      scene.sets.push_back(std::move(drawn));
    }
  }
}

}  // namespace linsets::scene
