#pragma once

#include <string>
#include <vector>

#include "scene/frame.hpp"
#include "scene/subject.hpp"
#include "statistics/variable.hpp"

namespace linsets::scene {

/// More categories than this are not told apart by colour.
constexpr std::size_t kMostCategories = 8;

struct LegendEntry {
  std::string name;
  Paint paint;
};

/// An entry for each category, and a last one for missing values. Numbers get shades of one colour.
std::vector<LegendEntry> legendOf(const Subject& subject, const statistics::Categories& categories);

/// Draws the title and the entries in lines that wrap within `span`, and returns where they end.
double drawLegend(const Subject& subject, const std::string& title, const std::vector<LegendEntry>& entries,
                  Span span, double top, Scene& scene);

}  // namespace linsets::scene
