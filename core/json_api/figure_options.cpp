#include <nlohmann/json.hpp>

#include "json_api/figure_json.hpp"
#include "json_api/option_values.hpp"
#include "json_api/statistics_json.hpp"
#include "model/error.hpp"
#include "model/option_name.hpp"

namespace linsets::json_api {
namespace {

/// Accepts #rgb and #rrggbb, and gives the latter.
std::string checkedColor(std::string color) {
  if (color.empty()) return color;
  if ((color.size() != 4 && color.size() != 7) || color[0] != '#' ||
      color.find_first_not_of("0123456789abcdefABCDEF", 1) != std::string::npos) {
    throw Error(ErrorKind::Usage, "A colour must be of the form #rrggbb, not \"" + color + "\".");
  }
  if (color.size() == 7) return color;
  return {'#', color[1], color[1], color[2], color[2], color[3], color[3]};
}

/// The queries with their colours and captions, and then "marked": [{sources, color, caption}].
std::vector<scene::Highlight> highlightsFrom(const Fields& options) {
  std::vector<scene::Highlight> highlights;
  for (std::string& query : options.texts("highlight")) highlights.push_back({std::move(query)});
  const auto lengthened = [&](const char* key) {
    std::vector<std::string> texts = options.texts(key);
    if (texts.size() > highlights.size())
      throw Error(ErrorKind::Usage,
                  optionName(key) + " is given more often than " + optionName("highlight") + ".");
    texts.resize(highlights.size());
    return texts;
  };
  const auto colors = lengthened("highlightColor");
  const auto captions = lengthened("highlightCaption");
  for (std::size_t at = 0; at < highlights.size(); ++at) {
    highlights[at].color = checkedColor(colors[at]);
    highlights[at].caption = captions[at];
  }
  if (const Json* marked = options.find("marked")) {
    for (const Json& entry : *marked) {
      const Fields fields(entry);
      highlights.push_back({"", checkedColor(fields.text("color", "")), fields.text("caption", "")});
      for (const Json& source : entry.at("sources"))
        highlights.back().sources.push_back(ColumnId{source.get<std::uint32_t>()});
    }
  }
  return highlights;
}

}  // namespace

std::optional<plot::OpenChoices> openChoicesFrom(const Fields& options, bool byDefault) {
  if (options.text("style", byDefault ? "auto" : "") != "auto") return std::nullopt;
  return plot::OpenChoices{!options.find("columnOrder"), !options.find("rowOrder")};
}

filter::FilterOptions filterOptionsFrom(const Fields& options) {
  const OptionValues given(options, "filter");
  filter::FilterOptions read;
  given.read("only", read.only);
  given.read("hide", read.hide);
  given.read("top", read.top);
  given.read("allSets", read.allSets);
  given.read("minColumnSize", read.minColumnSize);
  given.read("showUnassigned", read.showUnassigned);
  given.read("topColumns", read.topColumns);
  given.read("minDegree", read.minDegree);
  given.read("maxDegree", read.maxDegree);
  return read;
}

scene::FigureOptions figureOptionsFrom(const Fields& options) {
  const OptionValues given(options, "figure");
  scene::FigureOptions read;
  std::optional<scene::Preset> preset;
  given.read("preset", preset);
  if (preset) read = scene::withPreset(read, *preset);
  if (given.has("width")) {
    const double presetWidth = read.width;
    given.read("width", read.width);
    read.physical = given.isPhysical("width");
    if (read.aspect > 0) read.fontSize *= read.width / presetWidth;
  }
  if (given.has("fontSize")) given.read("fontSize", read.fontSize);
  read.fitFont = !preset && !given.has("fontSize");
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
  if (read.percentages) read.counts = scene::Counts::Both;
  given.read("counts", read.counts);
  given.read("elementNoun", read.elementNoun);
  given.read("axisTitle", read.axisTitle);
  given.read("fontFamily", read.fontFamily);
  given.read("italic", read.italic);
  given.read("dots", read.dots);
  given.read("track", read.tracks);
  given.read("stack", read.stack);
  given.read("splitBy", read.splitBy);
  given.read("labelBy", read.labelBy);
  given.read("colorBy", read.colorBy);
  given.read("groupBy", read.groupBy);
  given.read("pairwise", read.pairwise);
  read.background = backgroundChoiceFrom(options);
  read.highlights = highlightsFrom(options);
  read.fillHeight = options.number("fillHeight", 0, 0, 1e6);
  read.printWidth = options.number("printWidth", 0, 0, 1e6);
  read.dottedNames = options.texts("dottedNames");
  if (const Json* looks = options.find("looks")) {
    if (!looks->is_array()) throw Error(ErrorKind::Usage, "looks must be a list of {set, label, color}.");
    for (const Json& entry : *looks) {
      const Fields look(entry);
      read.looks.push_back(
          {look.text("set", ""), look.text("label", ""), checkedColor(look.text("color", ""))});
    }
  }
  return read;
}

}  // namespace linsets::json_api
