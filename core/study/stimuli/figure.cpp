#include "study/stimuli/figure.hpp"

#include <algorithm>
#include <cmath>
#include <set>

#include "scene/draw.hpp"
#include "scene/text.hpp"
#include "study/stimuli/excerpt.hpp"

namespace linsets::study {
namespace {

using scene::Layer;
using scene::Mark;

constexpr double kFigureTimeLimit = 60;
/// A laptop's window has room for this height at the scale of the other pictures.
constexpr double kCircleWidth = 760;
/// The share of the common type size at which the paper's styles set the elements' names.
constexpr double kNameSize = 0.875;
// In ems of the names.
constexpr double kNamePitch = 1.1;
constexpr double kGap = 0.45;
constexpr double kDotRadius = 0.48;

void addNames(const Layout& layout, const scene::FigureOptions& options, scene::Scene& scene) {
  const auto& columns = layout.incidence.columns;
  const double slot = scene.plot.width / static_cast<double>(elementCount(layout.incidence));
  const scene::Font font{std::min(options.fontSize, slot / kNamePitch), scene.sets.front().label->color};
  const double top = scene.plot.y + scene.plot.height + kGap * font.size;
  for (const ColumnId id : columns.ids()) {
    const auto column = static_cast<int>(indexOf(id));
    const scene::Box& box = scene.columns[column].box;
    std::vector<std::string> names = columns[id].names;
    if (options.mirror) std::reverse(names.begin(), names.end());
    const double pitch =
        std::min(box.width / static_cast<double>(names.size()), scene::kLineHeight * font.size);
    double x = box.x + box.width / 2 - pitch * static_cast<double>(names.size() - 1) / 2;
    for (const std::string& name : names) {
      const scene::Text text = scene::typeset({name}, font, {x, top}, scene::Anchor::End, -90);
      scene.marks.push_back({text, Layer::Panels, "element", {}, -1, column});
      double bottom = top + text.box.width;
      if (std::count(options.dottedNames.begin(), options.dottedNames.end(), name) > 0) {
        const double radius = kDotRadius * font.size;
        const scene::Circle dot{{x, bottom + kGap * font.size + radius}, radius};
        scene.marks.push_back({dot, Layer::Panels, "dot", scene::filled(font.color)});
        bottom = dot.center.y + radius;
      }
      scene.height = std::max(scene.height, std::ceil(bottom + kGap * font.size));
      x += pitch;
    }
    // A bracket says which names belong to this column's dots.
    const double y = top - kGap * font.size / 2;
    scene.marks.push_back({scene::pathOf({{{box.x + 2, y}, {box.x + box.width - 2, y}}}), Layer::Panels,
                           "bracket", scene::stroked(font.color, 1.5)});
  }
  std::stable_sort(scene.marks.begin(), scene.marks.end(),
                   [](const Mark& a, const Mark& b) { return a.layer < b.layer; });
}

/// No option rewords the title above the sets' sizes.
void retitleSizes(const std::string& title, scene::Scene& scene) {
  for (Mark& mark : scene.marks) {
    auto* text = std::get_if<scene::Text>(&mark.shape);
    if (!text || mark.role != "axis-title" || text->anchor != scene::Anchor::Start) continue;
    const double size =
        text->size * std::min(1.0, (scene.width - text->pivot.x) / scene::measure(title, text->size));
    *text = scene::typeset({title}, {size, text->color}, text->pivot, scene::Anchor::Start);
  }
}

}  // namespace

plot::Plot drawFigure(const Incidence& data, const Figure& figure, const scene::FigureOptions& common,
                      bool named, const Design& design) {
  plot::Options options = figure.options;
  options.layout.timeLimit = kFigureTimeLimit;
  scene::FigureOptions& look = options.figure;
  look.width = options.layout.circular ? kCircleWidth : common.width;
  look.fontSize = common.fontSize;
  look.dottedNames = common.dottedNames;
  look.notes = look.describe = look.fitFont = false;
  look.printWidth = 0;
  if (look.axisTitle.empty()) look.axisTitle = design.columnSizeTitle;
  plot::Plot drawn = plot::plotShown(data, options, nullptr);
  const scene::Arrangement arrangement = drawn.scene.arrangement;
  if (arrangement != scene::Arrangement::Bars && arrangement != scene::Arrangement::ToScale) return drawn;

  if (arrangement == scene::Arrangement::Bars) {
    // Bars above the rows make it tall, so all of its type is as small as the others' names.
    look.fontSize *= kNameSize;
    named = named && look.columnLabels != scene::ColumnLabels::None;
    if (look.columnLabels != scene::ColumnLabels::None) look.columnLabels = scene::ColumnLabels::Sizes;
    if (named) look.minColumnWidth = 1;
    look.columnWidths = named ? scene::ColumnWidths::Compressed : scene::ColumnWidths::Equal;
    drawn.scene = scene::draw(drawn.layout, look);
    if (named) addNames(drawn.layout, look, drawn.scene);
  }
  retitleSizes(design.setSizeTitle, drawn.scene);
  return drawn;
}

bool namesEveryone(const plot::Plot& plot) {
  std::set<std::string> written;
  for (const Mark& mark : plot.scene.marks) {
    if (const auto* text = std::get_if<scene::Text>(&mark.shape); text && !text->lines.empty())
      written.insert(text->lines.front().text);
  }
  const auto& columns = plot.layout.incidence.columns;
  return std::all_of(columns.begin(), columns.end(), [&](const Column& column) {
    return std::all_of(column.names.begin(), column.names.end(),
                       [&](const std::string& name) { return written.count(scene::oneLine(name)) > 0; });
  });
}

}  // namespace linsets::study
