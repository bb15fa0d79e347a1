#include "scene/draw.hpp"

#include <cmath>

#include "scene/description.hpp"
#include "scene/key.hpp"
#include "scene/marks.hpp"
#include "scene/plan.hpp"
#include "scene/prose.hpp"

namespace linsets::scene {
namespace {

/// Text that wraps to the figure's width, from `top` down.
Text paragraph(const std::string& text, const Font& font, double edge, double top, double width) {
  const auto lines = wrap(text, font, width - 2 * edge);
  return typeset(lines, font, {edge, top + static_cast<double>(lines.size()) * kLineHeight * font.size / 2},
                 Anchor::Start);
}

}  // namespace

Scene draw(const Layout& layout, const FigureOptions& options) {
  const Subject subject = subjectOf(layout, options);
  Plan plan = planFigure(subject);
  const Inks& inks = subject.inks;
  const double em = subject.em();
  const double edge = kEdge * em;
  Scene scene{.width = plan.width,
              .physical = options.physical,
              .orientation = plan.frame.orientation,
              .title = options.describe ? titleOf(subject) : "",
              .description = options.describe ? descriptionOf(subject) : "",
              .background = inks.background,
              .guideColor = inks.guide,
              .trackColor = inks.track};

  if (const std::string title = oneLine(options.title); !title.empty()) {
    scene.heading = paragraph(title, {1.25 * em, inks.text, true}, edge, edge, plan.width);
    const double taken = scene.heading->box.height + 0.8 * em;
    plan.frame.origin.y += taken;
    plan.bottom += taken;
  }
  drawGrid(subject, plan, scene);
  drawHeader(subject, plan.frame, plan.columns, plan.header, scene);
  drawSets(subject, plan, scene);
  double bottom = drawKey(subject, plan, plan.bottom, scene);
  if (const std::string notes = oneLine(omissions(subject) + readingNotes(subject, plan));
      options.notes && !notes.empty()) {
    const Box box = scene.notes
                        .emplace_back(paragraph(notes, {subject.smallPrint(), inks.quiet}, edge,
                                                bottom + 0.8 * em, plan.width))
                        .box;
    bottom = box.y + box.height;
  }
  scene.height = std::ceil(bottom + edge);
  return scene;
}

}  // namespace linsets::scene
