#include "scene/highlights.hpp"

#include <algorithm>

#include "arrange/colors_space.hpp"
#include "model/matrix.hpp"
#include "scene/conventions.hpp"

namespace linsets::scene {
namespace {

constexpr double kTint = 0.18;
/// In ems: a narrower band would not be seen.
constexpr double kNarrowestBand = 0.15;

std::string tintOf(const Subject& subject, const HighlightedColumns& highlight) {
  return arrange::mix(highlight.color, subject.inks.background, kTint);
}

Font captionFont(const Subject& subject, const HighlightedColumns& highlight) {
  return {subject.smallPrint(),
          arrange::withContrast(highlight.color, subject.inks.background, kTextContrast), true};
}

/// Grows `shape` over the next column, if the two lie side by side.
bool join(Shape& shape, const Shape& next, bool vertical) {
  Box& box = shape.box;
  if (shape.sector || (vertical ? box.x != next.box.x : box.y != next.box.y)) return false;
  const Point end{std::max(box.x + box.width, next.box.x + next.box.width),
                  std::max(box.y + box.height, next.box.y + next.box.height)};
  box.x = std::min(box.x, next.box.x);
  box.y = std::min(box.y, next.box.y);
  box.width = end.x - box.x;
  box.height = end.y - box.y;
  return true;
}

void extend(Box& box, const Scene& scene, double bottom, double narrowest) {
  if (scene.orientation == Orientation::Vertical) {
    box.width += box.x - scene.header.x;
    box.x = scene.header.x;
    return;
  }
  if (scene.arrangement != Arrangement::Bands)
    box = {box.x, scene.header.y, box.width, bottom - scene.header.y};
  if (box.width >= narrowest) return;
  box.x -= (narrowest - box.width) / 2;
  box.width = narrowest;
}

}  // namespace

void drawHighlightBands(const Subject& subject, double bottom, Scene& scene) {
  for (const HighlightedColumns& highlight : subject.highlights) {
    for (const Range run : highlight.runs) {
      std::vector<Shape> bands;
      for (int column = run.first; column <= run.last; ++column) {
        if (bands.empty() ||
            !join(bands.back(), scene.columns[column], scene.orientation == Orientation::Vertical))
          bands.push_back(scene.columns[column]);
      }
      for (Shape& band : bands) {
        if (!band.sector) extend(band.box, scene, bottom, kNarrowestBand * subject.em());
        scene.marks.push_back(
            markOf(band, Layer::Highlights, "highlight", filled(tintOf(subject, highlight))));
      }
    }
  }
}

double drawCaptions(const Subject& subject, const PanelArea& area, double top, Scene& scene) {
  const Span room{area.before.from, area.after.to};
  std::vector<Box> taken;
  double bottom = top;
  for (const HighlightedColumns& highlight : subject.highlights) {
    if (highlight.caption.empty()) continue;
    Span target;
    for (const Range run : highlight.runs) {
      if (area.spanOf(run).size() > target.size() + 1e-6 || target.to == 0) target = area.spanOf(run);
    }
    const Font font = captionFont(subject, highlight);
    const auto lines = wrap(highlight.caption, font, room.size());
    Box box = typeset(lines, font, {}, Anchor::Start).box;
    box.x = std::max(room.from, std::min(target.middle() - box.width / 2, room.to - box.width));
    box.y = top;
    for (bool moved = true; moved;) {
      moved = false;
      for (const Box& other : taken) {
        const bool apart =
            other.x > box.x + box.width + font.size || box.x > other.x + other.width + font.size;
        if (apart || other.y >= box.y + box.height - 1e-6 || box.y >= other.y + other.height - 1e-6) continue;
        box.y = other.y + other.height;
        moved = true;
      }
    }
    taken.push_back(box);
    const Point middle{box.x + box.width / 2, box.y + box.height / 2};
    scene.marks.push_back({typeset(lines, font, middle, Anchor::Middle), Layer::Heading, "caption"});
    bottom = std::max(bottom, box.y + box.height + 0.25 * font.size);
  }
  return bottom;
}

double drawHighlightKey(const Subject& subject, Point corner, double width, Scene& scene) {
  const double size = subject.smallPrint();
  double bottom = corner.y;
  for (const HighlightedColumns& highlight : subject.highlights) {
    if (highlight.caption.empty()) continue;
    const double top = bottom + (bottom == corner.y ? 0.8 : 0.25) * size;
    const Text caption = paragraph(highlight.caption, captionFont(subject, highlight),
                                   {corner.x + 1.5 * size, top}, width - 1.5 * size);
    const Box swatch{corner.x, top + 0.1 * size, size, size};
    scene.marks.push_back({Rectangle{swatch}, Layer::Notes, "highlight", filled(tintOf(subject, highlight))});
    scene.marks.push_back({caption, Layer::Notes, "caption"});
    bottom = top + caption.box.height;
  }
  return bottom;
}

}  // namespace linsets::scene
