#include "scene/frame.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

namespace linsets::scene {
namespace {

constexpr double kTurn = 2 * std::numbers::pi;
constexpr double kNever = std::numeric_limits<double>::infinity();

/// Clockwise from twelve o'clock, from 0 up to 360.
double degreesAt(const Frame& frame, double along) {
  const double turns = (frame.mirror ? -along : along) / frame.length;
  return 360 * (turns - std::floor(turns));
}

Point polar(Point center, double radius, double degrees) {
  return {center.x + radius * std::sin(degrees * kTurn / 360),
          center.y - radius * std::cos(degrees * kTurn / 360)};
}

Box boxAround(const std::vector<Point>& points) {
  Point low = points.front();
  Point high = low;
  for (const auto [x, y] : points) {
    low = {std::min(low.x, x), std::min(low.y, y)};
    high = {std::max(high.x, x), std::max(high.y, y)};
  }
  return {low.x, low.y, high.x - low.x, high.y - low.y};
}

}  // namespace

double circumference(double radius) { return kTurn * radius; }

Span heightsOf(const Text& text) {
  const double sine = std::sin(text.angle * kTurn / 360);
  const double cosine = std::cos(text.angle * kTurn / 360);
  const double middle = text.pivot.y + (text.box.x + text.box.width / 2 - text.pivot.x) * sine;
  const double half = (std::abs(sine) * text.box.width + std::abs(cosine) * text.box.height) / 2;
  return {middle - half, middle + half};
}

double Frame::radius() const { return length / kTurn; }

double Frame::along(double pixels, double depth) const {
  return circular() ? pixels * radius() / std::max(1.0, radius() - depth) : pixels;
}

Point Frame::point(double along, double depth) const {
  if (circular())
    return polar({origin.x + radius(), origin.y + radius()}, radius() - depth, degreesAt(*this, along));
  if (mirror) along = length - along;
  return orientation == Orientation::Horizontal ? Point{origin.x + along, origin.y + depth}
                                                : Point{origin.x + depth, origin.y + along};
}

Shape Frame::shape(Span along, Span depth) const {
  std::vector<Point> corners;
  for (const double u : {along.from, along.to}) {
    for (const double v : {depth.from, depth.to}) corners.push_back(point(u, v));
  }
  if (!circular()) return {boxAround(corners)};
  const double start = degreesAt(*this, mirror ? along.to : along.from);
  const Sector sector{point(0, radius()), radius() - depth.to, radius() - depth.from, start,
                      start + 360 * std::min(1.0, along.size() / length)};
  for (int quarter = 1; 90 * quarter < sector.end; ++quarter) {
    if (90 * quarter > start) corners.push_back(polar(sector.center, sector.outer, 90 * quarter));
  }
  return {boxAround(corners), sector};
}

Pose Frame::pose(double width, double height, Span band) const {
  // On a ring a straight box reaches furthest out at its corners, and furthest round at its inner edge.
  const auto lay = [&](double length, double thickness, bool across) -> Pose {
    if (!circular()) return {thickness <= band.size() + 1e-6 ? length : kNever, across, band.middle()};
    const double outer = radius() - band.from;
    const double slack =
        std::sqrt(std::max(0.0, outer * outer - length * length / 4)) - thickness - (radius() - band.to);
    if (slack < 0 || band.to >= radius()) return {kNever};
    const double inner = radius() - band.to + slack / 2;
    return {2 * std::atan(length / 2 / inner) * radius(), across, radius() - inner - thickness / 2};
  };
  const Pose lengthwise = lay(width, height, false);
  if (orientation == Orientation::Horizontal) return lengthwise;
  const Pose crosswise = lay(height, width, true);
  if (circular()) return lengthwise.extent < kNever ? lengthwise : crosswise;
  return crosswise.extent < kNever ? crosswise : lengthwise;
}

Text Frame::centered(const std::string& text, const Font& font, double along, const Pose& pose) const {
  double angle = orientation == Orientation::Vertical && !pose.across ? -90 : 0;
  if (circular()) angle = std::fmod(degreesAt(*this, along) + (pose.across ? 180 : 90), 180) - 90;
  return typeset({text}, font, point(along, pose.depth), Anchor::Middle, angle);
}

Text Frame::outward(const std::string& text, const Font& font, double along, double depth) const {
  const double degrees = circular()                             ? degreesAt(*this, along)
                         : orientation == Orientation::Vertical ? 270
                                                                : 0;
  const bool left = degrees >= 180;
  return typeset({text}, font, point(along, depth), left ? Anchor::End : Anchor::Start,
                 degrees - (left ? 270 : 90));
}

Text Frame::aside(const std::vector<std::string>& lines, const Font& font, double distance,
                  double depth) const {
  const double along = distance > 0 ? length + distance : distance;
  if (orientation == Orientation::Horizontal)
    return typeset(lines, font, {origin.x + along, origin.y + depth}, Anchor::End);
  return typeset(lines, font, {origin.x + depth, origin.y + along}, Anchor::Start, -90);
}

}  // namespace linsets::scene
