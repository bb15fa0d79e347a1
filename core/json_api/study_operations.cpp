#include <nlohmann/json.hpp>

#include "json_api/json_api.hpp"
#include "json_api/layout_json.hpp"
#include "json_api/study_plan.hpp"
#include "json_api/study_power.hpp"
#include "json_api/study_report.hpp"
#include "json_api/study_wording.hpp"
#include "model/error.hpp"

namespace linsets::json_api {
namespace {

StudyFile fileOf(const Request& request) {
  return studyFileFrom(Fields(request.fields).text("name", "The study"), request.bytes);
}

/// {task, incidence?, options} → {stimuli, shown, notes}: the task in each style. Without an incidence the
/// data is generated.
std::string stimuli(const Request& request) {
  const Fields fields(request.fields);
  const study::Task task = fields.choice("task", study::Task::SharedSets, kTaskNames);
  const study::Design design = designFrom(fields.child("options"));
  const Json* data = fields.find("incidence");
  const study::Stimuli made =
      data ? study::stimuliFor(incidenceFrom(*data), task, design) : study::onSyntheticData(task, design);
  Json json;
  for (const study::Stimulus& stimulus : made.all)
    json["stimuli"].push_back(toJson(stimulus, study::defaultTexts()));
  json["shown"] = toJson(made.shown);
  json["notes"] = made.notes;
  return json.dump();
}

/// {name} and perhaps a study file as the bytes → the texts that it uses, with their blanks.
std::string studyTexts(const Request& request) {
  const bool given = !request.bytes.empty();
  const study::Design design = given ? fileOf(request).design : study::Design{};
  const Json file = given ? Json::parse(request.bytes) : Json::object();
  return Json(unfilledTexts(Fields(file), design)).dump();
}

/// {name} and a study file as the bytes → {files, pictures, read}: the data and the pictures that it needs,
/// and how to read the data.
std::string checkStudy(const Request& request) {
  const StudyFile study = fileOf(request);
  Json json = {{"files", Json::array()}, {"pictures", Json::array()}};
  for (const auto& [task, name] : study.data) json["files"].push_back(name);
  for (const study::Diagram& diagram : study.design.diagrams) {
    for (const study::OwnTrial& own : diagram.pictures) json["pictures"].push_back(own.file);
  }
  const Json file = Json::parse(request.bytes);
  if (const Json* options = Fields(file).find("read")) json["read"] = *options;
  return json.dump();
}

/// {name, data: {file: incidence}, pictures: {file: {extension, hash}}} and a study file as the bytes →
/// {plan, key, scenes, files, notes}.
std::string buildStudy(const Request& request) {
  const StudyFile file = fileOf(request);
  std::map<std::string, study::NamedData> data;
  for (const auto& [task, name] : file.data)
    data[task] = {name, incidenceFrom(request.fields.at("data").at(name))};
  return toJson(study::assemble(file.design, data), file, request.fields.value("pictures", Json())).dump();
}

/// {name, options} and a study file as the bytes → the Power of web/study/power.ts.
std::string studyPower(const Request& request) {
  return powerOf(fileOf(request).design, Fields(request.fields).child("options")).dump();
}

/// {files: [{name, size}], keepIncomplete, keepIds, seed} and the files one after another as the bytes → the
/// analysis.
std::string analyzeStudy(const Request& request) {
  std::vector<ResultFile> files;
  std::string_view rest = request.bytes;
  for (const Json& file : request.fields.at("files")) {
    const std::size_t size = file.at("size");
    if (size > rest.size())
      throw Error(ErrorKind::Usage, "The files' sizes exceed the bytes that were passed.");
    files.push_back({file.at("name"), rest.substr(0, size)});
    rest.remove_prefix(size);
  }
  const Fields fields(request.fields);
  const study::AnalysisOptions options{
      .keepIncomplete = fields.flag("keepIncomplete", false),
      .seed = static_cast<std::uint32_t>(fields.integer("seed", 1, 0, UINT32_MAX))};
  const Json report = reportOf(resultsFrom(files), options, fields.flag("keepIds", false));
  return report.dump(-1, ' ', false, Json::error_handler_t::replace);
}

}  // namespace

Operations studyOperations() {
  return {{"stimuli", stimuli},       {"studyTexts", studyTexts}, {"checkStudy", checkStudy},
          {"buildStudy", buildStudy}, {"studyPower", studyPower}, {"analyzeStudy", analyzeStudy}};
}

}  // namespace linsets::json_api
