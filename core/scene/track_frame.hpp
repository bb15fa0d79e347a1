#pragma once

#include <string>
#include <vector>

#include "scene/panel.hpp"
#include "statistics/variable.hpp"

/// What the panels of attributes and tests have in common.
namespace linsets::scene {

struct Tick {
  double value = 0;
  std::string label;
};

/// Maps a panel's values to heights on the page.
struct TrackScale {
  Span values;
  Span height;

  double y(double value) const { return height.to - (value - values.from) / values.size() * height.size(); }
};

/// Draws a panel's title, grid lines and their numbers from `top` down. Where the figure has no margins, the
/// title goes above the panel and the numbers into it. `ems` is the panel's height.
TrackScale drawTrackFrame(const Subject& subject, const PanelArea& area, const std::string& title,
                          Span values, const std::vector<Tick>& ticks, double top, double ems, Scene& scene);

/// Round values within the range, at most `most` of them and at least `leastStep` apart.
std::vector<Tick> roundTicks(Span values, int most, double leastStep = 0);

/// The part of a column that a bar or a box takes.
Span barSpan(const Subject& subject, const PanelArea& area, int column, double widestEms);

void addBar(Span along, Span height, const char* role, Paint paint, int column, Scene& scene);

/// From the columns' left edge to the figure's right one, or the whole width if the figure is narrow.
Span captionSpan(const Subject& subject, const PanelArea& area);

/// Small print under a panel. Returns where it ends.
double drawTrackNote(const Subject& subject, const PanelArea& area, const std::string& note, double top,
                     Scene& scene);

/// Throws a usage error that names the option if the figure is drawn without the data.
const Dataset& dataFor(const Subject& subject, const char* option);

/// The data's elements, grouped by the figure's columns.
statistics::Groups elementsByColumn(const Subject& subject, const Dataset& data);

}  // namespace linsets::scene
