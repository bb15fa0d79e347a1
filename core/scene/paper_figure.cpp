#include "scene/paper_figure.hpp"

#include "scene/blocks.hpp"
#include "scene/key.hpp"
#include "scene/prose.hpp"

namespace linsets::scene {

Body drawPaperFigure(const Subject& subject, Plan plan, double top, Scene& scene) {
  plan.frame.origin.y += top;
  plan.bottom += top;
  scene.orientation = plan.frame.orientation;
  drawGrid(subject, plan, scene);
  drawHeader(subject, plan.frame, plan.columns, plan.header, scene);
  drawSets(subject, plan, scene);
  Body body{.bottom = drawKey(subject, plan, plan.bottom, scene),
            .edge = kEdge * subject.em(),
            .notes = readingNotes(subject, plan),
            .namesElements = plan.header.kind == ColumnLabels::Names};
  if (scene.orientation != Orientation::Horizontal) return body;

  PanelArea& area = body.panels.emplace();
  for (const Shape& column : scene.columns)
    area.columns.push_back({column.box.x, column.box.x + column.box.width});
  area.plot = {scene.plot.x, scene.plot.x + scene.plot.width};
  const double gap = kAsideGap * subject.em();
  area.before = {body.edge, body.edge + std::max(0.0, plan.before - gap)};
  area.after = {plan.width - body.edge - std::max(0.0, plan.after - gap), plan.width - body.edge};
  return body;
}

}  // namespace linsets::scene
