#pragma once

#include <optional>
#include <string>
#include <vector>

#include "model/layout.hpp"
#include "scene/geometry.hpp"
#include "scene/mark.hpp"

/// Stage IV: a figure as plain geometry, in pixels from its top left corner. web/render/scene.ts is the same
/// value in TypeScript.
namespace linsets::scene {

struct Block {
  Range columns;
  Shape shape;
  int row = -1;  ///< In a figure that wraps, its index into Scene::rows. Else the set's row holds.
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

/// How the rows and their labels are set out.
enum class Arrangement {
  Paper,     ///< One of the four styles, or the circle, as the paper draws them.
  Bars,      ///< A row for each set, names in the margin, and a bar on each column.
  ToScale,   ///< The same, with columns as wide as their size in place of bars.
  Bands,     ///< Shared rows, wrapped like lines of music.
  Pairwise,  ///< A triangle of cells, whose rows and columns both stand for the scene's sets.
};

/// A cell of the pairwise matrix whose sets share elements.
struct PairCell {
  int row = 0;
  int column = 0;
  std::string description;
};

/// A painter needs only the size, the background, the font and `marks`. The other fields say where things
/// are, for pointing at them.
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

  std::vector<Mark> marks;  ///< All that is drawn, from back to front.
  std::string fontFamily;   ///< Empty for Arial and the fonts that stand in for it.
  double printScale = 1;    ///< A document states this multiple of the figure's size.
  Arrangement arrangement = Arrangement::Paper;
  std::string choice;               ///< For an automatic layout, one line on what was chosen and why.
  std::vector<std::string> advice;  ///< For the figure's maker, and not part of the figure.
  /// If some counts have no room: how many of the largest columns would all show theirs. Else 0.
  int readableColumns = 0;
  std::vector<PairCell> pairs;
};

}  // namespace linsets::scene
