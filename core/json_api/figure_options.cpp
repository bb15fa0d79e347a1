#include <nlohmann/json.hpp>

#include "json_api/figure_json.hpp"
#include "json_api/option_values.hpp"
#include "model/error.hpp"

namespace linsets::json_api {
namespace {

/// Accepts #rgb and #rrggbb, and gives the latter.
std::string colorFrom(const Fields& look) {
  std::string color = look.text("color", "");
  if (color.empty()) return color;
  if ((color.size() != 4 && color.size() != 7) || color[0] != '#' ||
      color.find_first_not_of("0123456789abcdefABCDEF", 1) != std::string::npos) {
    throw Error(ErrorKind::Usage, "A colour must be of the form #rrggbb, not \"" + color + "\".");
  }
  if (color.size() == 7) return color;
  return {'#', color[1], color[1], color[2], color[2], color[3], color[3]};
}

}  // namespace

filter::FilterOptions filterOptionsFrom(const Fields& options) {
  const OptionValues given(options, "filter");
  filter::FilterOptions read;
  given.read("only", read.only);
  given.read("hide", read.hide);
  given.read("top", read.top);
  given.read("allSets", read.allSets);
  given.read("minColumnSize", read.minColumnSize);
  given.read("showUnassigned", read.showUnassigned);
  return read;
}

scene::FigureOptions figureOptionsFrom(const Fields& options) {
  const OptionValues given(options, "figure");
  scene::FigureOptions read;
  given.read("width", read.width);
  read.physical = given.isPhysical("width");
  given.read("fontSize", read.fontSize);
  given.read("columnWidths", read.columnWidths);
  given.read("minColumnWidth", read.minColumnWidth);
  given.read("columnLabels", read.columnLabels);
  given.read("palette", read.palette);
  given.read("theme", read.theme);
  given.read("mirror", read.mirror);
  given.read("vertical", read.vertical);
  given.read("setSizes", read.setSizes);
  given.read("percentages", read.percentages);
  given.read("guides", read.guides);
  given.read("notes", read.notes);
  given.read("describe", read.describe);
  given.read("title", read.title);
  read.dottedNames = options.texts("dottedNames");
  if (const Json* looks = options.find("looks")) {
    if (!looks->is_array()) throw Error(ErrorKind::Usage, "looks must be a list of {set, label, color}.");
    for (const Json& entry : *looks) {
      const Fields look(entry);
      read.looks.push_back({look.text("set", ""), look.text("label", ""), colorFrom(look)});
    }
  }
  return read;
}

}  // namespace linsets::json_api
