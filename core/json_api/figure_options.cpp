#include <cstdlib>
#include <nlohmann/json.hpp>

#include "json_api/figure_json.hpp"
#include "model/error.hpp"

namespace linsets::json_api {
namespace {

struct Length {
  double pixels = 0;  ///< 0 when the value is no length.
  bool physical = false;
};

Length parseLength(const Json& value) {
  if (value.is_number()) return {value.get<double>()};
  if (!value.is_string()) return {};
  char* end = nullptr;
  const double number = std::strtod(value.get_ref<const std::string&>().c_str(), &end);
  while (*end == ' ') ++end;
  const std::string_view unit = end;
  if (unit.empty() || unit == "px") return {number};
  const double perInch = unit == "mm" ? 25.4 : unit == "cm" ? 2.54 : unit == "pt" ? 72 : unit == "in" ? 1 : 0;
  return perInch == 0 ? Length{} : Length{number * 96 / perInch, true};
}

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

double lengthFrom(const Fields& options, const char* key, double fallback, int least, int most) {
  const Json* value = options.find(key);
  if (!value || (value->is_string() && value->get_ref<const std::string&>().empty())) return fallback;
  const double pixels = parseLength(*value).pixels;
  if (pixels >= least && pixels <= most) return pixels;
  throw Error(ErrorKind::Usage, std::string(key) + " must be a length from " + std::to_string(least) +
                                    " to " + std::to_string(most) +
                                    " px, given in px, pt, mm, cm or in, not " + value->dump() + ".");
}

scene::FigureOptions figureOptionsFrom(const Fields& options) {
  scene::FigureOptions read;
  read.width = lengthFrom(options, "width", read.width, 100, 100000);
  if (const Json* width = options.find("width")) read.physical = parseLength(*width).physical;
  read.fontSize = lengthFrom(options, "fontSize", read.fontSize, 4, 96);
  read.columnWidths =
      options.choice("columnWidths", read.columnWidths, {"auto", "proportional", "equal", "compressed"});
  read.minColumnWidth = lengthFrom(options, "minColumnWidth", read.minColumnWidth, 1, 1000);
  read.columnLabels = options.choice("columnLabels", read.columnLabels, {"auto", "names", "sizes", "none"});
  read.palette = options.choice("palette", read.palette, {"tableau", "colorblind", "grey"});
  read.theme = options.choice("theme", read.theme, {"light", "dark"});
  read.mirror = options.flag("mirror", read.mirror);
  read.vertical = options.flag("vertical", read.vertical);
  read.setSizes = options.flag("setSizes", read.setSizes);
  read.percentages = options.flag("percentages", read.percentages);
  read.guides = options.flag("guides", read.guides);
  read.notes = options.flag("notes", read.notes);
  read.describe = options.flag("describe", read.describe);
  read.title = options.text("title", read.title);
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
