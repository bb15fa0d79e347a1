#pragma once

#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "scene/geometry.hpp"

namespace linsets::scene {

struct Rectangle {
  Box box;
  double radius = 0;  ///< Of its corners.
};

/// Lines through points, which are closed when the path is filled, or else a sector.
struct Path {
  std::vector<std::vector<Point>> lines;
  std::optional<Sector> sector;
};

struct Circle {
  Point center;
  double radius = 0;
};

/// A shape is either filled or stroked. Text has its own colour.
struct Paint {
  std::string fill;
  int hatch = 0;  ///< Lines in the background colour over the fill; 0 for none.
  std::string stroke;
  double strokeWidth = 0;
};

/// The parts of a figure, from back to front.
enum class Layer { Heading, Tracks, Highlights, Guides, Header, Sets, Panels, Key, Notes };

/// One thing that is drawn. A painter knows these four kinds of shape, and nothing else of a figure.
struct Mark {
  std::variant<Rectangle, Path, Circle, Text> shape;
  Layer layer = Layer::Panels;
  std::string role;  ///< What it is, such as "block", "bar" or "label".
  Paint paint;
  int set = -1;     ///< The set that it stands for, as an index into Scene::sets.
  int column = -1;  ///< The column that it stands for.
};

using Marks = std::vector<Mark>;

inline Paint filled(std::string color, int hatch = 0) { return {std::move(color), hatch}; }
inline Paint stroked(std::string color, double width) { return {"", 0, std::move(color), width}; }

/// A rectangle or a sector, filled.
Mark markOf(const Shape& shape, Layer layer, std::string role, Paint paint);
/// Straight lines as one path.
Path pathOf(const std::vector<Line>& lines);

}  // namespace linsets::scene
