#pragma once

#include <optional>
#include <string>
#include <vector>

#include "model/layout.hpp"

/// Stage IV: a figure as plain geometry, in pixels from its top left corner. web/render/scene.ts is the same
/// value in TypeScript.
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
};

struct Block {
  Range columns;
  Shape shape;
};

enum class Placement { Margin, Block, Link, Beside, Callout, Key };

struct DrawnSet {
  std::string name;
  std::string shownAs;
  std::string color;
  int hatch = 0;
  int row = 0;
  std::vector<Block> blocks;
  std::vector<Shape> links;
  Placement placement = Placement::Key;
  std::optional<Text> label;  ///< Missing when only the key names the set, or a neighbour's label covers it.
  std::vector<Line> leaders;  ///< From a callout to its blocks.
  std::optional<Text> count;  ///< The size, where it is not part of the label.
};

struct ColumnLabel {
  int column = 0;
  Text text;
};

struct Dot {
  Point center;
  double radius = 0;
  std::string color;
};

struct KeyEntry {
  int set = 0;  ///< An index into Scene::sets.
  Box swatch;
  std::optional<Text> number;
  Text name;
};

enum class Orientation { Horizontal, Vertical, Circular };

struct Scene {
  double width = 0;
  double height = 0;
  bool physical = false;
  Orientation orientation = Orientation::Horizontal;
  std::string title;  ///< With the description, for screen readers. Both may be empty.
  std::string description;
  std::string background;
  std::string guideColor;
  std::string trackColor;

  std::optional<Text> heading;
  Box header;                  ///< Around the column labels.
  Box plot;                    ///< Around the rows.
  std::vector<Shape> columns;  ///< In the layout's order, as are the rows.
  std::vector<Shape> rows;
  std::vector<Shape> tracks;  ///< Faint bands that lead the eye along rows.
  std::vector<Line> guides;
  std::vector<ColumnLabel> columnLabels;
  std::vector<Dot> dots;
  std::vector<DrawnSet> sets;  ///< Row by row, in the layout's order.
  std::vector<KeyEntry> key;
  std::vector<Text> notes;
};

}  // namespace linsets::scene
