#pragma once

#include <string>
#include <vector>

#include "scene/scene.hpp"
#include "scene/text.hpp"

namespace linsets::scene {

struct Span {
  double from = 0;
  double to = 0;
  double size() const { return to - from; }
  double middle() const { return (from + to) / 2; }
};

/// How a line of text lies in a row.
struct Pose {
  double extent = 0;    ///< Along the row; infinite when it cannot lie there.
  bool across = false;  ///< It reads across the row, not along it.
  double depth = 0;     ///< Of its centre.
};

/// Maps a figure's own coordinates to the page. "Along" runs with the columns from 0 to `length`; depth runs
/// across the rows, and is negative in the header. On a circle `length` is the outermost ring's
/// circumference.
struct Frame {
  Orientation orientation = Orientation::Horizontal;
  bool mirror = false;
  double length = 0;
  Point origin;  ///< The plot's top left corner.

  bool circular() const { return orientation == Orientation::Circular; }
  double radius() const;
  /// The distance along that is `pixels` long at this depth.
  double along(double pixels, double depth) const;

  Point point(double along, double depth) const;
  Shape shape(Span along, Span depth) const;

  /// The way in which a box of text takes the least of a band.
  Pose pose(double width, double height, Span band) const;
  /// Text centred at a place, never upside down.
  Text centered(const std::string& text, const Font& font, double along, const Pose& pose) const;
  /// Text that starts at a depth and reads across the header.
  Text outward(const std::string& text, const Font& font, double along, double depth) const;
  /// Text at a distance before a strip's start, or after its end when `distance` is positive, mirrored or
  /// not.
  Text aside(const std::vector<std::string>& lines, const Font& font, double distance, double depth) const;
};

double circumference(double radius);

/// From the top to the bottom of a text, once it is turned.
Span heightsOf(const Text& text);

}  // namespace linsets::scene
