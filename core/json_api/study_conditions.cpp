#include "json_api/study_conditions.hpp"

#include <nlohmann/json.hpp>

#include "json_api/figure_json.hpp"
#include "json_api/layout_json.hpp"
#include "json_api/option_values.hpp"
#include "json_api/study_fields.hpp"

namespace linsets::json_api {
namespace {

using study::Diagram;

constexpr std::size_t kMostConditions = 8;

/// The options of the figures that a name alone stands for.
const Json& namedFigures() {
  static const Json figures = Json::parse(R"({
    "upset": {"dots": true, "columnOrder": "size", "rowOrder": "size"},
    "auto": {},
    "gathered": {"columnOrder": "gathered", "maxPerRow": 1, "columnWidths": "proportional"},
    "circle": {"style": "linked", "circular": true}
  })");
  return figures;
}

void checkOptions(const Json& given, const std::string& place) {
  const Json& tables = optionTables();
  const Names shared = {"width", "fontSize", "preset", "notes", "describe", "timeLimit"};
  const Names byName = {"keepTogether", "setOrder",       "setWeight",
                        "highlight",    "highlightColor", "highlightCaption"};
  const Names panels = {"track", "stack", "splitBy", "labelBy", "colorBy", "groupBy", "pairwise"};
  for (const auto& option : given.items()) {
    const std::string& key = option.key();
    if (tables.at("filter").contains(key))
      refuseInput({place, ": the filter ", key, " would change the answers."});
    if (has(shared, key))
      refuseInput({place, ": ", key, " is the same for all conditions, and cannot be set."});
    if (has(byName, key)) refuseInput({place, ": ", key, " names sets, but every picture has new names."});
    if (has(panels, key)) refuseInput({place, ": a stimulus has no attributes or panels for ", key, "."});
    if (!tables.at("layout").contains(key) && !tables.at("figure").contains(key))
      refuseInput({place, ": there is no option \"", key, "\" for layouts or figures."});
  }
}

/// As for any picture, the style is "auto" unless one is given.
study::Figure figureFrom(const Json& given, const study::Design& design) {
  Json options = {{"seed", design.seed}, {"columnLabels", "names"}};
  const auto automatic = openChoicesFrom(Fields(given), true);
  if (!automatic) options["columnWidths"] = "proportional";
  if (!automatic && design.maxPerRow > 0) options["maxPerRow"] = design.maxPerRow;
  options.update(given);
  const Fields fields(options);
  return {{.layout = layoutOptionsFrom(fields), .automatic = automatic, .figure = figureOptionsFrom(fields)}};
}

study::OwnTrial pictureFrom(const Json& json, const std::string& place) {
  allowOnly(&json, place, {"task", "picture", "question", "options", "answer", "multiple", "practice"});
  const Fields fields(json);
  study::OwnTrial own{.task = identifierAt(fields, "task", place),
                      .file = requiredText(fields, "picture", place),
                      .question = requiredText(fields, "question", place),
                      .options = optionsAt(fields, place),
                      .practice = fields.flag("practice", false)};
  if (own.task == "check" || own.task == "tutorial")
    refuseInput({place, ": no task may be named ", own.task, "."});
  const Json* answer = fields.find("answer");
  const Words right =
      answer && answer->is_string() ? Words{answer->get<std::string>()} : fields.texts("answer");
  if (right.empty()) refuseInput({place, " needs an answer: one of its options, or a list of them."});
  for (const std::string& option : right) {
    if (!has(own.options, option))
      refuseInput({place, ": the answer \"", option, "\" is none of its options."});
  }
  for (const std::string& option : own.options) {
    if (has(right, option)) own.answer.push_back(option);
  }
  own.multiple = fields.flag("multiple", json.at("answer").is_array());
  if (!own.multiple && own.answer.size() > 1)
    refuseInput({place, " has several answers, so multiple must be true."});
  return own;
}

Diagram named(const std::string& name, const study::Design& design) {
  Words known;
  for (const Diagram& diagram : study::paperDiagrams()) {
    if (diagram.name == name) return diagram;
    known.push_back(diagram.name);
  }
  if (namedFigures().contains(name)) {
    study::Figure figure = figureFrom(namedFigures()[name], design);
    figure.standard = true;
    return {.name = name, .figure = figure};
  }
  for (const auto& figure : namedFigures().items()) known.push_back(figure.key());
  refuseInput(
      {"The condition \"", name, "\" needs options or pictures, since it is none of ", listed(known), "."});
}

Diagram conditionFrom(const Json& json, const std::string& place, const study::Design& design) {
  if (json.is_string()) return named(json.get<std::string>(), design);
  allowOnly(&json, place, {"name", "options", "pictures", "label", "lesson"});
  const Fields fields(json);
  Diagram diagram{.name = identifierAt(fields, "name", place)};
  if (fields.find("options") && fields.find("pictures"))
    refuseInput({place, " takes options or pictures, but not both."});
  if (fields.find("pictures")) {
    for (const Json& picture : listAt(fields, "pictures", place + ": pictures")) {
      diagram.pictures.push_back(pictureFrom(
          picture, "Picture " + std::to_string(diagram.pictures.size() + 1) + " of " + diagram.name));
    }
    if (diagram.pictures.empty()) refuseInput({place, " has no pictures."});
  } else if (const Json* options = fields.find("options")) {
    fields.child("options");
    checkOptions(*options, place);
    diagram.figure = figureFrom(*options, design);
  } else {
    diagram = named(diagram.name, design);
  }
  diagram.label = fields.text("label", "");
  diagram.lesson = fields.text("lesson", "");
  return diagram;
}

/// Names that differ only in case would be one file on Windows and macOS.
std::string lowered(std::string name) {
  for (char& letter : name) letter = letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : letter;
  return name;
}

}  // namespace

std::vector<Diagram> conditionsFrom(const Fields& file, const study::Design& design) {
  std::vector<Diagram> diagrams;
  Words names;
  for (const Json& json : listAt(file, "conditions", "conditions")) {
    diagrams.push_back(conditionFrom(json, "Condition " + std::to_string(diagrams.size() + 1), design));
    const std::string& name = diagrams.back().name;
    if (has(names, lowered(name))) refuseInput({"conditions lists \"", name, "\" twice."});
    names.push_back(lowered(name));
  }
  if (diagrams.empty() || diagrams.size() > kMostConditions)
    refuseInput({"conditions must list from 1 to ", std::to_string(kMostConditions), "."});
  return diagrams;
}

}  // namespace linsets::json_api
