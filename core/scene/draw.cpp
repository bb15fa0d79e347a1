#include "scene/draw.hpp"

#include <algorithm>
#include <cmath>

#include "model/option_name.hpp"
#include "scene/band_figure.hpp"
#include "scene/choice.hpp"
#include "scene/description.hpp"
#include "scene/highlight_query.hpp"
#include "scene/highlights.hpp"
#include "scene/margin_figure.hpp"
#include "scene/pairwise_figure.hpp"
#include "scene/paper_figure.hpp"
#include "scene/prose.hpp"
#include "scene/scene_marks.hpp"
#include "scene/set_attributes.hpp"
#include "scene/tracks.hpp"
#include "scene/typography.hpp"

namespace linsets::scene {
namespace {

/// In pixels: type any smaller cannot be read on a slide.
constexpr double kSmallestOnSlide = 10;
constexpr double kLeastFontSize = 1;

/// Height that a figure has to spare: above it, and within it.
struct Spare {
  double above = 0;
  double within = 0;
};

bool isLevelAndAutomatic(const Layout& layout, const FigureOptions& options) {
  return layout.automatic && !layout.circular && !options.vertical;
}

/// Returns the height that the heading takes.
double drawHeading(const Subject& subject, double top, Scene& scene) {
  const std::string title = oneLine(subject.options.title);
  if (title.empty()) return 0;
  const double edge = kEdge * subject.em();
  scene.heading = paragraph(title, {1.25 * subject.em(), subject.inks.text, true}, {edge, top + edge},
                            scene.width - 2 * edge);
  return scene.heading->box.height + 0.8 * subject.em();
}

/// The heading and the rows, in the arrangement that suits the layout. Sets the scene's width.
Body drawBody(const Subject& subject, Spare spare, Scene& scene) {
  const bool automatic = isLevelAndAutomatic(subject.layout, subject.options);
  const auto belowHeading = [&](double width) {
    scene.width = width;
    return spare.above + drawHeading(subject, spare.above, scene);
  };
  if (subject.options.pairwise)
    return drawPairwiseFigure(subject, belowHeading(pairwiseFigureWidth(subject)), scene);
  if (automatic && subject.layout.style == Style::Linear)
    return drawMarginFigure(subject, belowHeading(marginFigureWidth(subject)), spare.within, scene);
  if (automatic && needsBands(subject))
    return drawBandFigure(subject, belowHeading(bandFigureWidth(subject)), scene);
  const Plan plan = planFigure(subject);
  return drawPaperFigure(subject, plan, belowHeading(plan.width), scene);
}

/// Returns where the notes end.
double drawNotes(const Subject& subject, const Body& body, double top, Scene& scene) {
  const double width = scene.width - 2 * body.edge;
  if (!subject.options.pairwise) top = drawSetLegend(subject, {body.edge, body.edge + width}, top, scene);
  if (!body.captionsHighlights) top = drawHighlightKey(subject, {body.edge, top}, width, scene);
  const std::string notes = oneLine((subject.options.pairwise ? "" : omissions(subject)) + body.notes);
  if (!subject.options.notes || notes.empty()) return top;
  const Font font{subject.smallPrint(), subject.inks.quiet};
  const Box box =
      scene.notes.emplace_back(paragraph(notes, font, {body.edge, top + 0.8 * subject.em()}, width)).box;
  return box.y + box.height;
}

Scene drawOnce(const Layout& layout, const FigureOptions& options, const Dataset* data, Spare spare) {
  Subject subject = subjectOf(layout, options);
  subject.data = data;
  groupRows(subject);
  Scene scene{.physical = options.physical,
              .title = options.describe ? titleOf(subject) : "",
              .background = subject.inks.background,
              .guideColor = subject.inks.guide,
              .trackColor = subject.inks.track};
  if (!options.pairwise) subject.highlights = findHighlights(subject, scene.advice);
  if (options.describe) scene.description = descriptionOf(subject);

  const Body body = drawBody(subject, spare, scene);
  const double bottom = body.panels ? drawPanels(subject, *body.panels, body.bottom, scene) : body.bottom;
  drawHighlightBands(subject, bottom > body.bottom ? bottom : scene.plot.y + scene.plot.height, scene);
  scene.height = std::ceil(drawNotes(subject, body, bottom, scene) + body.edge);
  if (!options.pairwise) {
    explainChoice(subject, scene);
    explainPanels(subject, body.panels.has_value(), scene);
  }
  completeMarks(body, scene);
  applyFont(options, scene);
  return scene;
}

/// Shrinks the type until the figure fits its height, then lets it fill that, and centres it.
Scene drawInProportion(const Layout& layout, FigureOptions options, const Dataset* data) {
  const double width = options.width;
  const double height = std::round(width / options.aspect);
  Scene scene = drawOnce(layout, options, data, {});
  while (scene.height > height && options.fontSize > kLeastFontSize) {
    options.fontSize *= std::clamp(std::sqrt(height / scene.height), 0.7, 0.96);
    scene = drawOnce(layout, options, data, {});
  }
  if (scene.height > height) return scene;
  Spare spare{.within = std::max(0.0, height - scene.height - 2 * options.fontSize)};
  const double grown = drawOnce(layout, options, data, spare).height;
  spare = grown <= height ? Spare{std::floor((height - grown) / 2), spare.within} : Spare{};
  scene = drawOnce(layout, options, data, spare);
  scene.height = height;
  if (options.fontSize < kSmallestOnSlide) {
    scene.advice.push_back(
        "The type had to shrink to fit one slide. To be read from afar, show fewer sets, as with " +
        optionName("top", "20") + ".");
  }
  return scene;
}

}  // namespace

Scene draw(const Layout& layout, const FigureOptions& options) { return draw(layout, options, nullptr); }

Scene draw(const Layout& layout, const FigureOptions& given, const Dataset* data) {
  FigureOptions options = withSetAttributes(layout, given, data);
  if (layout.automatic && options.fitFont) options.fontSize = suitableFontSize(options);
  options.fontSize *= roomForFont(options.fontFamily);
  // Shared rows have no bars to carry the sizes, so their widths must.
  const bool sharesRows = isLevelAndAutomatic(layout, options) && layout.style != Style::Linear;
  if (sharesRows && options.columnWidths == ColumnWidths::Auto && options.minColumnWidth == 0)
    options.columnWidths = ColumnWidths::Proportional;
  if (options.aspect > 0 && options.width > 0) return drawInProportion(layout, options, data);

  Scene scene = drawOnce(layout, options, data, {});
  const bool grows = scene.arrangement == Arrangement::Bars || scene.arrangement == Arrangement::ToScale;
  if (!grows || scene.height + options.fontSize >= options.fillHeight) return scene;
  return drawOnce(layout, options, data, {.within = options.fillHeight - scene.height - options.fontSize});
}

}  // namespace linsets::scene
