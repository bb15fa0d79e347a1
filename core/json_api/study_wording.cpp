#include "json_api/study_wording.hpp"

#include <nlohmann/json.hpp>

#include "json_api/study_fields.hpp"

namespace linsets::json_api {
namespace {

using study::Diagram;
using study::Texts;

constexpr int kMostPoints = 11;
const Names kConsentFields = {"researcher", "institution", "contact", "ethics", "dataPolicy"};
const Names kVersion1Texts = {"welcome", "consent", "instructions", "thanks", "T1", "T2", "T3", "T4", "T5"};
const Names kStandardItems = {"age", "gender", "education", "knowledge", "confidence", "useAgain", "comment"};

void readTexts(const Fields& file, StudyFile& read) {
  const std::size_t trials = read.design.trialsPerParticipant();
  // The paper's 20 trials took 15 to 20 minutes in all.
  Texts values = {{"trials", std::to_string(trials)},
                  {"minutes", std::to_string((trials + 10 + 9) / 10 * 5)}};
  const Fields consent = section(file, "consent", kConsentFields);
  Words open;
  for (const std::string_view field : kConsentFields) {
    const std::string name(field);
    values[name] = consent.text(name.c_str(), "");
    if (values[name].find_first_not_of(" \t\r\n") != std::string::npos) {
      read.consent[name] = values[name];
      continue;
    }
    values[name] = "[fill in: " + name + "]";
    open.push_back(name);
  }

  const Texts standard = study::defaultTexts();
  for (const auto& [name, text] : unfilledTexts(file, read.design)) {
    const std::string place = "texts." + name;
    if (text.empty()) refuseInput({place, " is empty. Leave it out to get the standard text."});
    // The blanks that are filled later, for each picture or participant.
    Words needed = study::blanksOf(standard.at(name));
    std::erase_if(needed, [&](const std::string& blank) { return values.count(blank) > 0; });
    const Words blanks = study::blanksOf(text);
    for (const std::string& blank : needed) {
      if (!has(blanks, blank)) refuseInput({place, " must contain {", blank, "}."});
    }
    for (const std::string& blank : blanks) {
      if (has(open, blank) && !has(read.unfilled, blank)) read.unfilled.push_back(blank);
      if (has(needed, blank) || values.count(blank) > 0) continue;
      refuseInput({place, " has the blank {", blank, "}, which nothing fills."});
    }
    read.texts[name] = study::fill(text, values);
  }
}

const char* lessonFor(const Diagram& diagram) {
  constexpr std::array kLessons = {"lessonLinear", "lessonPacked", "lessonLinked", "lessonInterleaved"};
  if (diagram.style) return kLessons.at(static_cast<std::size_t>(*diagram.style));
  if (diagram.figure && diagram.figure->options.figure.dots) return "lessonUpset";
  return diagram.figure && diagram.figure->options.layout.circular ? "lessonCircle" : "lessonFigure";
}

Item standardItem(const std::string& name, const Texts& texts, const std::string& place) {
  if (!has(kStandardItems, name))
    refuseInput({place, ": \"", name, "\" is none of the standard questions ", listed(kStandardItems), "."});
  Item item{.name = name, .question = texts.at(name)};
  if (const auto options = texts.find(name + "Options"); options != texts.end()) {
    item.options = study::itemsOf(options->second);
    if (item.options.size() < 2)
      refuseInput({"texts.", options->first, " needs two options or more, divided by |."});
  } else if (const auto ends = texts.find(name + "Ends"); ends != texts.end()) {
    const Words both = study::itemsOf(ends->second);
    if (both.size() != 2) refuseInput({"texts.", ends->first, " needs the scale's two ends, divided by |."});
    item.scale = 5;
    item.lowest = both[0];
    item.highest = both[1];
  }
  return item;
}

Item ownItem(const Json& json, const std::string& place) {
  allowOnly(&json, place, {"name", "question", "options", "multiple", "scale", "lowest", "highest"});
  const Fields fields(json);
  Item item{.name = identifierAt(fields, "name", place),
            .question = requiredText(fields, "question", place),
            .multiple = fields.flag("multiple", false),
            .scale = static_cast<int>(fields.integer("scale", 0, 2, kMostPoints)),
            .lowest = fields.text("lowest", ""),
            .highest = fields.text("highest", "")};
  if (fields.find("options") || item.multiple) item.options = optionsAt(fields, place);
  if (item.scale > 0 && !item.options.empty())
    refuseInput({place, " takes options or a scale, but not both."});
  if (item.scale == 0 && !(item.lowest + item.highest).empty())
    refuseInput({place, " needs a scale for its ends."});
  if (has(kStandardItems, item.name))
    refuseInput({place, ": \"", item.name,
                 "\" names a standard question. Reword that under texts, or choose another name."});
  return item;
}

void readQuestionnaires(const Fields& file, StudyFile& read) {
  const Fields given = section(file, "questionnaires", {"before", "eachCondition", "after"});
  Words names;
  const auto itemsAt = [&](const char* key, const Words& standard) {
    const std::string list = std::string("questionnaires.") + key;
    std::vector<Item> items;
    for (const Json& json : given.find(key) ? listAt(given, key, list) : Json(standard)) {
      const std::string place = list + ", question " + std::to_string(items.size() + 1);
      items.push_back(json.is_string() ? standardItem(json.get<std::string>(), read.texts, place)
                                       : ownItem(json, place));
      if (has(names, items.back().name))
        refuseInput({place, ": the name \"", items.back().name, "\" is taken."});
      names.push_back(items.back().name);
    }
    return items;
  };
  read.questionnaires = {itemsAt("before", {"age", "gender", "education", "knowledge"}),
                         itemsAt("eachCondition", {"confidence", "useAgain"}), itemsAt("after", {"comment"})};
}

Json itemsJson(const std::vector<Item>& items) {
  Json list = Json::array();
  for (const Item& item : items) {
    Json& json = list.emplace_back();
    json["name"] = item.name;
    json["question"] = item.question;
    if (!item.options.empty()) json["options"] = item.options;
    if (item.multiple) json["multiple"] = true;
    if (item.scale == 0) continue;
    json["scale"] = item.scale;
    json["lowest"] = item.lowest;
    json["highest"] = item.highest;
  }
  return list;
}

}  // namespace

Texts unfilledTexts(const Fields& file, const study::Design& design) {
  Texts texts = study::defaultTexts();
  // An introduction to blocks would teach one condition and not the other.
  if (std::any_of(design.diagrams.begin(), design.diagrams.end(),
                  [](const Diagram& other) { return !other.style; }))
    texts["introduction"] = texts["introductionMixed"];
  texts.erase("introductionMixed");
  if (file.child("questionnaires").find("before")) {
    const std::string background = "your age group, gender, education and prior knowledge";
    std::string& consent = texts["consent"];
    consent.replace(consent.find(background), background.size(), "what you tell us about yourself");
  }
  const Fields given = file.child("texts");
  if (!file.find("texts")) return texts;
  for (const auto& [name, text] : file.find("texts")->items()) {
    if (texts.count(name) == 0)
      refuseInput({"texts has no field \"", name, "\". The command \"linsets study texts\" lists them all."});
    if (design.version == 1 && !has(kVersion1Texts, name))
      refuseInput({"texts.", name, " needs \"version\": 2."});
    texts[name] = given.text(name.c_str(), texts[name]);
  }
  return texts;
}

void readWording(const Fields& file, StudyFile& read) {
  read.language = file.text("language", "en");
  if (read.language.size() < 2 ||
      read.language.find_first_not_of("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-") !=
          std::string::npos)
    refuseInput({"language must be a tag such as \"de\" or \"pt-BR\"."});
  readTexts(file, read);
  readQuestionnaires(file, read);
  read.design.setName = read.texts.at("setName");
  read.design.columnSizeTitle = read.texts.at("columnSizeTitle");
  read.design.setSizeTitle = read.texts.at("setSizeTitle");
  for (Diagram& diagram : read.design.diagrams) {
    if (diagram.lesson.empty() && diagram.isDrawn()) diagram.lesson = read.texts.at(lessonFor(diagram));
  }
}

Json toJson(const Questionnaires& questionnaires) {
  Json json;
  json["before"] = itemsJson(questionnaires.before);
  json["eachCondition"] = itemsJson(questionnaires.eachCondition);
  json["after"] = itemsJson(questionnaires.after);
  return json;
}

}  // namespace linsets::json_api
