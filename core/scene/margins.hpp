#pragma once

#include <string>
#include <vector>

#include "scene/panel.hpp"

namespace linsets::scene {

/// The sets' names before the rows, and their sizes after them, in a figure with a row for each set.
struct Margins {
  double fontSize = 0;
  std::string prefix;                           ///< What all names start with, and is said once.
  std::vector<std::vector<std::string>> names;  ///< For each row, the lines of its name without the prefix.
  double before = 0;                            ///< The width for the names.
  double sizeFont = 0;
  double longestBar = 0;
  std::vector<std::string> headings;  ///< For each row, that of the group which it starts.
  double after = 0;                   ///< The width for the size bars and their numbers.
};

/// `title` must fit the margin of the names too. `width` is that of the whole figure, or 0 if it is free.
Margins planMargins(const Subject& subject, const std::string& title, double width);

/// Adds each row's name and size to its set. `rows` are their heights on the page.
void drawMargins(const Subject& subject, const Margins& margins, const PanelArea& area,
                 const std::vector<Span>& rows, Scene& scene);

/// Draws the shared prefix above the names from `top` down, and returns where it ends.
double drawPrefix(const Subject& subject, const Margins& margins, const PanelArea& area, double top,
                  Scene& scene);

}  // namespace linsets::scene
