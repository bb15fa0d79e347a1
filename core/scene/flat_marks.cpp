#include "scene/flat_marks.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace linsets::scene {
namespace {

using Points = std::vector<Point>;

// In pixels. The last two are as in web/render.
constexpr double kLargestError = 0.02;  ///< Between an arc and the sides that stand for it.
constexpr double kPlateRadius = 2;
constexpr double kHatchWidth = 0.9;

/// Clockwise on the page.
Point turned(Point point, Point pivot, double degrees) {
  const double sine = std::sin(degrees * std::numbers::pi / 180);
  const double cosine = std::cos(degrees * std::numbers::pi / 180);
  const auto [x, y] = Point{point.x - pivot.x, point.y - pivot.y};
  return {pivot.x + x * cosine - y * sine, pivot.y + x * sine + y * cosine};
}

/// Angles are degrees clockwise from twelve o'clock.
void addArc(Points& points, Point center, double radius, double from, double to) {
  const double radians = std::abs(to - from) * std::numbers::pi / 180;
  const int sides =
      static_cast<int>(std::ceil(radians * std::sqrt(std::max(0.0, radius) / (8 * kLargestError))));
  for (int side = 0; side <= sides; ++side)
    points.push_back(
        turned({center.x, center.y - radius}, center, from + (to - from) * side / std::max(1, sides)));
}

Points outlineOf(const Rectangle& rectangle) {
  const auto [x, y, width, height] = rectangle.box;
  const double radius = std::min({rectangle.radius, width / 2, height / 2});
  Points points;
  addArc(points, {x + radius, y + radius}, radius, 270, 360);
  addArc(points, {x + width - radius, y + radius}, radius, 0, 90);
  addArc(points, {x + width - radius, y + height - radius}, radius, 90, 180);
  addArc(points, {x + radius, y + height - radius}, radius, 180, 270);
  return points;
}

std::vector<Points> outlinesOf(const Mark& mark) {
  if (const auto* rectangle = std::get_if<Rectangle>(&mark.shape)) return {outlineOf(*rectangle)};
  Points points;
  if (const auto* circle = std::get_if<Circle>(&mark.shape)) {
    addArc(points, circle->center, circle->radius, 0, 360);
    return {points};
  }
  const Path& path = std::get<Path>(mark.shape);
  if (!path.sector) return path.lines;
  addArc(points, path.sector->center, path.sector->outer, path.sector->start, path.sector->end);
  addArc(points, path.sector->center, path.sector->inner, path.sector->end, path.sector->start);
  return {points};
}

/// The parts inside the polygon of the lines on which `normal` times a point is `offset` plus a multiple of
/// `step`.
void addHatchLines(const Points& polygon, Point normal, double offset, double step,
                   std::vector<Points>& lines) {
  const auto levelOf = [&](Point point) { return (normal.x * point.x + normal.y * point.y - offset) / step; };
  double low = levelOf(polygon.front());
  double high = low;
  for (const Point point : polygon) {
    low = std::min(low, levelOf(point));
    high = std::max(high, levelOf(point));
  }
  for (auto level = static_cast<int>(std::ceil(low)); level <= high; ++level) {
    Points crossings;
    for (std::size_t at = 0; at < polygon.size(); ++at) {
      const Point from = polygon[at];
      const Point to = polygon[(at + 1) % polygon.size()];
      if ((levelOf(from) <= level) == (levelOf(to) <= level)) continue;
      const double share = (level - levelOf(from)) / (levelOf(to) - levelOf(from));
      crossings.push_back({from.x + share * (to.x - from.x), from.y + share * (to.y - from.y)});
    }
    std::sort(crossings.begin(), crossings.end(), [&](Point a, Point b) {
      return normal.y * a.x - normal.x * a.y < normal.y * b.x - normal.x * b.y;
    });
    for (std::size_t at = 1; at < crossings.size(); at += 2)
      lines.push_back({crossings[at - 1], crossings[at]});
  }
}

/// Hatches 1 to 6 differ in direction. Later ones repeat those, ever more widely spaced.
std::vector<Points> hatchOver(const Points& polygon, int hatch) {
  const int kind = (hatch - 1) % 6;
  const int step = 6 + 3 * ((hatch - 1) / 6);
  std::vector<Points> lines;
  if (kind == 0 || kind == 3) addHatchLines(polygon, {1, 1}, 0, step, lines);
  if (kind == 1 || kind == 3) addHatchLines(polygon, {1, -1}, 0, step, lines);
  if (kind == 2 || kind == 5) addHatchLines(polygon, {0, 1}, step / 2.0, step, lines);
  if (kind == 4 || kind == 5) addHatchLines(polygon, {1, 0}, step / 2.0, step, lines);
  return lines;
}

Mark partOf(const Mark& mark, Points points, const std::string& role, Paint paint) {
  return {Path{{std::move(points)}}, mark.layer, role, std::move(paint), mark.set, mark.column};
}

void addText(const Mark& mark, const Text& text, const std::string& background, Marks& marks) {
  if (text.plate) {
    Points plate = outlineOf({text.box, kPlateRadius});
    for (Point& point : plate) point = turned(point, text.pivot, text.angle);
    marks.push_back(partOf(mark, std::move(plate), "plate", filled(background)));
  }
  for (const TextLine& line : text.lines) {
    Text single = text;
    single.pivot = turned(line.at, text.pivot, text.angle);
    single.lines = {{line.text, single.pivot}};
    single.plate = false;
    marks.push_back({std::move(single), mark.layer, mark.role, {}, mark.set, mark.column});
  }
}

}  // namespace

Marks flatMarks(const Scene& scene) {
  Marks marks;
  for (const Mark& mark : scene.marks) {
    if (const auto* text = std::get_if<Text>(&mark.shape)) {
      addText(mark, *text, scene.background, marks);
      continue;
    }
    Paint plain = mark.paint;
    plain.hatch = 0;
    for (const Points& points : outlinesOf(mark)) {
      marks.push_back(partOf(mark, points, mark.role, plain));
      if (mark.paint.hatch == 0) continue;
      for (Points& line : hatchOver(points, mark.paint.hatch))
        marks.push_back(partOf(mark, std::move(line), "hatch", stroked(scene.background, kHatchWidth)));
    }
  }
  return marks;
}

}  // namespace linsets::scene
