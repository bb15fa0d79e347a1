#include "json_api/study_plan.hpp"

#include <nlohmann/json.hpp>

#include "json_api/figure_json.hpp"
#include "json_api/layout_json.hpp"
#include "study/orders.hpp"

namespace linsets::json_api {
namespace {

constexpr int kPlanVersion = 1;
constexpr int kKeyVersion = 1;

/// FNV-1a, as 16 hexadecimal digits.
std::string fingerprint(const std::string& text) {
  std::uint64_t hash = 0xcbf29ce484222325ULL;
  for (const unsigned char byte : text) hash = (hash ^ byte) * 0x100000001b3ULL;
  std::string digits;
  for (; digits.size() < 16; hash >>= 4) digits += "0123456789abcdef"[hash & 15];
  return digits;
}

/// The fields that scenes had when version 1 was fixed. A study's id must outlive the addition of others.
Json geometryOf(const Json& scenes) {
  Json kept;
  for (const auto& scene : scenes.items()) {
    for (const char* field :
         {"width",      "height",     "unit",         "orientation", "title", "description", "background",
          "guideColor", "trackColor", "heading",      "header",      "plot",  "columns",     "rows",
          "tracks",     "guides",     "columnLabels", "dots",        "sets",  "key",         "notes"}) {
      if (scene.value().contains(field)) kept[scene.key()][field] = scene.value()[field];
    }
  }
  return kept;
}

/// What the plan and the key both begin with.
Json head(const char* format, int version, const std::string& id, const study::Study& study,
          const StudyFile& file) {
  Json json;
  json["format"] = format;
  json["version"] = version;
  json["study"] = id;
  json["title"] = file.title;
  json["synthetic"] = study.synthetic;
  json["repetitions"] = file.design.repetitions;
  for (const Style style : file.design.styles) json["styles"].push_back(nameOf(style, kStyleNames));
  return json;
}

void addDestination(Json& plan, const StudyFile& file) {
  plan["results"]["to"] = nameOf(file.destination, kDestinationNames);
  if (file.destination == Destination::DataPipe) {
    plan["results"]["experimentId"] = file.experimentId;
    plan["results"]["url"] = file.dataPipeUrl;
  }
  if (!file.completionCode.empty()) {
    plan["prolific"]["completionCode"] = file.completionCode;
    plan["prolific"]["url"] = file.completionUrl;
  }
}

}  // namespace

Json toJson(const study::Stimulus& stimulus, const study::Texts& texts) {
  const std::string task = study::nameOf(stimulus.task);
  const std::string style(nameOf(stimulus.style, kStyleNames));
  Json json;
  Json& trial = json["trial"];
  trial["id"] = task + "-" + style + "-" + std::to_string(stimulus.repetition);
  trial["task"] = task;
  trial["style"] = style;
  trial["repetition"] = stimulus.repetition;
  trial["question"] = study::fill(texts.at(task), stimulus.subjects);
  trial["options"] = stimulus.options;
  trial["multiple"] = stimulus.task != study::Task::Size;
  json["answer"] = stimulus.answer;
  json["scene"] = toJson(stimulus.scene);
  return json;
}

Json toJson(const study::Study& study, const StudyFile& file) {
  Json built;
  Json& scenes = built["scenes"];
  Json trials;
  Json answers;
  for (const study::Stimulus& stimulus : study.trials) {
    Json json = toJson(stimulus, file.texts);
    scenes[json["trial"]["id"].get<std::string>()] = std::move(json["scene"]);
    trials.push_back(json["trial"]);
    answers.push_back(json["trial"]);
    answers.back()["answer"] = json["answer"];
  }
  // Results belong to the pictures and questions that were shown. Other texts may be corrected meanwhile.
  const std::string id = fingerprint(geometryOf(scenes).dump() + trials.dump());

  Json& plan = built["plan"] = head("linsets-study-plan", kPlanVersion, id, study, file);
  plan["trials"] = trials;
  for (const study::Stimulus& stimulus : study.tutorial) {
    Json json = toJson(stimulus, file.texts);
    const std::string lesson = "tutorial-" + std::to_string(plan["tutorial"].size() + 1);
    json["trial"]["id"] = lesson;
    json["trial"]["answer"] = json["answer"];
    plan["tutorial"].push_back(json["trial"]);
    scenes[lesson] = std::move(json["scene"]);
  }
  for (const char* text : {"welcome", "consent", "instructions", "thanks"})
    plan["texts"][text] = file.texts.at(text);
  plan["draft"] = !file.unfilled.empty();
  plan["orders"]["latin"] = study::latinOrders(file.design);
  plan["orders"]["shuffle"] = study::shuffledOrders(file.design);
  addDestination(plan, file);

  Json& key = built["key"] = head("linsets-study-key", kKeyVersion, id, study, file);
  key["seed"] = file.design.seed;
  key["trials"] = answers;

  Json& notes = built["notes"] = study.notes;
  if (study.synthetic)
    notes.push_back("The data is synthetic: generated co-authorships of the paper's size.");
  if (!file.unfilled.empty()) {
    std::string note = "The study is marked as a draft until its consent text is filled in. Still open:";
    for (const std::string& blank : file.unfilled)
      note += " " + blank + (&blank == &file.unfilled.back() ? "." : ",");
    notes.push_back(note);
  }
  return built;
}

}  // namespace linsets::json_api
