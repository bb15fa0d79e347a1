#include <nlohmann/json.hpp>

#include "json_api/json_api.hpp"
#include "json_api/layout_json.hpp"
#include "json_api/study_plan.hpp"
#include "json_api/study_report.hpp"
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

/// {} → the standard texts, with their blanks.
std::string studyTexts(const Request& /*request*/) { return Json(study::defaultTexts()).dump(); }

/// {name} and a study file as the bytes → {files, read}: the data that it needs, and how to read that.
std::string checkStudy(const Request& request) {
  Json json;
  Json& files = json["files"] = Json::array();
  for (const auto& [task, name] : fileOf(request).data) files.push_back(name);
  const Json file = Json::parse(request.bytes);
  if (const Json* options = Fields(file).find("read")) json["read"] = *options;
  return json.dump();
}

/// {name, data: {file: incidence}} and a study file as the bytes → {plan, key, scenes, notes}.
std::string buildStudy(const Request& request) {
  const StudyFile file = fileOf(request);
  std::map<study::Task, study::NamedData> data;
  for (const auto& [task, name] : file.data)
    data[task] = {name, incidenceFrom(request.fields.at("data").at(name))};
  return toJson(study::assemble(file.design, data), file).dump();
}

/// {files: [{name, size}], keepIncomplete} and the files one after another as the bytes → the analysis.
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
  const Results results = resultsFrom(files);
  const std::vector<study::Entry> roster = study::rosterOf(results.runs, results.grid);
  const bool keepIncomplete = Fields(request.fields).flag("keepIncomplete", false);
  Json report = reportOf(results, roster, study::analyze(roster, results.grid, keepIncomplete));
  report["keepIncomplete"] = keepIncomplete;
  return report.dump(-1, ' ', false, Json::error_handler_t::replace);
}

}  // namespace

Operations studyOperations() {
  return {{"stimuli", stimuli},
          {"studyTexts", studyTexts},
          {"checkStudy", checkStudy},
          {"buildStudy", buildStudy},
          {"analyzeStudy", analyzeStudy}};
}

}  // namespace linsets::json_api
