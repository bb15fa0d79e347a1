#pragma once

#include <optional>
#include <string>
#include <vector>

/// Lengths are in pixels, from the figure's top left corner.
namespace linsets::scene {

struct Point {
  double x = 0;
  double y = 0;
};

struct Box {
  double x = 0;
  double y = 0;
  double width = 0;
  double height = 0;
};

/// Part of a ring. Angles are degrees clockwise from twelve o'clock, with start < end <= start + 360.
struct Sector {
  Point center;
  double inner = 0;
  double outer = 0;
  double start = 0;
  double end = 0;
};

/// A rectangle, or a sector and the rectangle around it.
struct Shape {
  Box box;
  std::optional<Sector> sector;
};

struct Line {
  Point from;
  Point to;
};

enum class Anchor { Start, Middle, End };

struct TextLine {
  std::string text;
  Point at;  ///< The anchor, on the baseline.
};

/// Its lines and its box are given unturned; all of it then turns by `angle` degrees about `pivot`.
struct Text {
  std::vector<TextLine> lines;
  Box box;
  Point pivot;
  double angle = 0;
  Anchor anchor = Anchor::Start;
  double size = 0;
  bool bold = false;
  std::string color;
  bool plate = false;  ///< The box is filled with the background colour.
  bool italic = false;
};

}  // namespace linsets::scene
