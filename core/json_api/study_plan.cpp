#include "json_api/study_plan.hpp"

#include <nlohmann/json.hpp>

#include "json_api/figure_json.hpp"
#include "json_api/study_fields.hpp"
#include "json_api/study_wording.hpp"

namespace linsets::json_api {
namespace {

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
Json head(const char* format, const std::string& id, const study::Study& study, const StudyFile& file) {
  Json json;
  json["format"] = format;
  json["version"] = file.design.version;
  json["study"] = id;
  json["title"] = file.title;
  json["synthetic"] = study.synthetic;
  json["repetitions"] = file.design.repetitions;
  for (const study::Diagram& diagram : file.design.diagrams) json["styles"].push_back(diagram.name);
  if (file.design.version == 1) return json;
  json["between"] = file.design.between;
  // Each result keeps this, which shows whether the rules were changed after it came in.
  json["rules"] = fingerprint(toJson(file.rules).dump());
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
    if (!file.noConsentCode.empty()) plan["prolific"]["noConsentCode"] = file.noConsentCode;
  }
}

const char* diagramKindOf(const study::Diagram& diagram) {
  return diagram.style ? "style" : diagram.figure ? "figure" : "pictures";
}

void addWording(Json& plan, const StudyFile& file) {
  plan["language"] = file.language;
  plan["texts"] = file.texts;
  plan["consent"] = file.consent;
  plan["draft"] = !file.unfilled.empty();
  plan["questionnaires"] = toJson(file.questionnaires);
  char letter = 'A';
  for (const study::Diagram& diagram : file.design.diagrams) {
    const std::string lettered = study::fill(file.texts.at("styleName"), {{"letter", {letter++}}});
    plan["conditions"][diagram.name] = {{"kind", diagramKindOf(diagram)},
                                        {"label", diagram.label.empty() ? lettered : diagram.label},
                                        {"lesson", diagram.lesson}};
  }
}

Json checksOf(const study::Study& study, const StudyFile& file, bool solved) {
  Json checks = Json::array();
  for (const study::AttentionCheck& check : study.checks) {
    Json json = {{"id", "check-" + std::to_string(checks.size() + 1)},
                 {"after", check.after},
                 {"question", study::fill(file.texts.at("attentionCheck"), {{"option", check.answer}})},
                 {"options", check.options},
                 {"multiple", false}};
    if (solved) json["answer"] = Words{check.answer};
    checks.push_back(json);
  }
  return checks;
}

/// What the analysis needs beyond the answers, and what its methods paragraph tells.
void addDesign(Json& key, const study::Study& study, const StudyFile& file) {
  key["checks"] = checksOf(study, file, true);
  key["exclude"] = toJson(file.rules);
  key["questionnaires"] = toJson(file.questionnaires);
  Json& design = key["design"];
  for (const study::Diagram& diagram : file.design.diagrams) {
    design["conditions"].push_back(
        {{"name", diagram.name},
         {"kind", diagramKindOf(diagram)},
         {"described", diagram.style || (diagram.figure && diagram.figure->standard)}});
  }
  design["data"] = file.data;
  design["language"] = file.language;
  design["lessons"] = study.tutorial.size();
  design["prolific"] = !file.completionCode.empty();
  design["notes"] = study.notes;
  Words rotated;
  for (const study::Stimulus& trial : study.trials) {
    if (trial.form > 0 && !has(rotated, trial.task)) rotated.push_back(trial.task);
  }
  design["rotated"] = rotated;
  if (file.design.maxPerRow > 0) design["maxPerRow"] = file.design.maxPerRow;
}

Words notesOn(const study::Study& study, const StudyFile& file) {
  Words notes = study.notes;
  if (study.synthetic)
    notes.emplace_back("The data is synthetic: generated co-authorships of the paper's size.");
  if (!file.unfilled.empty()) {
    notes.push_back("The study is marked as a draft until its consent text is filled in. Still open: " +
                    listed(file.unfilled) + ".");
  }
  if (file.design.version == 1) {
    notes.emplace_back(
        "Version 1 of the study file has small type, and repeats the answers of T2 and T3 across the styles. "
        "For a new study, write \"version\": 2.");
  }
  for (const study::Diagram& diagram : file.design.diagrams) {
    const auto teaches = [&](const study::Stimulus& lesson) { return lesson.style == diagram.name; };
    if (std::none_of(study.tutorial.begin(), study.tutorial.end(), teaches))
      notes.push_back(diagram.name +
                      " has no picture with \"practice\": true, so participants meet it unprepared.");
  }
  return notes;
}

}  // namespace

Json toJson(const study::Stimulus& stimulus, const study::Texts& texts) {
  Json json;
  Json& trial = json["trial"];
  const std::string form = stimulus.form == 0 ? "" : std::string(1, static_cast<char>('a' + stimulus.form));
  trial["id"] = stimulus.task + "-" + stimulus.style + "-" + std::to_string(stimulus.repetition) + form;
  trial["task"] = stimulus.task;
  trial["style"] = stimulus.style;
  trial["repetition"] = stimulus.repetition;
  trial["question"] =
      stimulus.scene ? study::fill(texts.at(stimulus.task), stimulus.subjects) : stimulus.question;
  trial["options"] = stimulus.options;
  trial["multiple"] = stimulus.multiple;
  json["answer"] = stimulus.answer;
  if (stimulus.scene) json["scene"] = toJson(*stimulus.scene);
  return json;
}

Json toJson(const study::Study& study, const StudyFile& file, const Json& digests) {
  Json built = {{"scenes", Json::object()}, {"files", Json::object()}};
  std::string ownPictures;
  const auto addPicture = [&](const study::Stimulus& stimulus, Json& json) {
    const std::string id = json["trial"]["id"];
    if (built["scenes"].contains(id) || built["files"].contains(id))
      refuseInput({"Two trials would be named ", id, ". Rename a task or a condition."});
    if (stimulus.scene) {
      built["scenes"][id] = std::move(json["scene"]);
      return;
    }
    built["files"][id] = stimulus.file;
    json["trial"]["extension"] = digests.at(stimulus.file).at("extension");
    ownPictures += digests.at(stimulus.file).dump();
  };
  Json trials;
  Json answers;
  for (const study::Stimulus& stimulus : study.trials) {
    Json json = toJson(stimulus, file.texts);
    addPicture(stimulus, json);
    trials.push_back(json["trial"]);
    answers.push_back(json["trial"]);
    answers.back()["answer"] = json["answer"];
  }
  // Results belong to the pictures and questions that were shown. Other texts may be corrected meanwhile.
  const Json checks = checksOf(study, file, false);
  const std::string id =
      fingerprint(geometryOf(built["scenes"]).dump() + trials.dump() + ownPictures +
                  (checks.empty() ? "" : checks.dump()) + (file.design.between ? "between" : ""));

  Json plan = head("linsets-study-plan", id, study, file);
  plan["trials"] = trials;
  plan["checks"] = checks;
  plan["tutorial"] = Json::array();
  for (const study::Stimulus& stimulus : study.tutorial) {
    Json json = toJson(stimulus, file.texts);
    json["trial"]["id"] = "tutorial-" + std::to_string(plan["tutorial"].size() + 1);
    json["trial"]["answer"] = json["answer"];
    addPicture(stimulus, json);
    plan["tutorial"].push_back(json["trial"]);
  }
  plan["orders"]["latin"] = study.latin;
  plan["orders"]["shuffle"] = study.shuffled;
  addWording(plan, file);
  addDestination(plan, file);
  built["plan"] = plan;

  Json& key = built["key"] = head("linsets-study-key", id, study, file);
  key["seed"] = file.design.seed;
  key["trials"] = answers;
  if (file.design.version > 1) addDesign(key, study, file);
  built["notes"] = notesOn(study, file);
  return built;
}

}  // namespace linsets::json_api
