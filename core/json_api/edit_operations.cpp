#include <nlohmann/json.hpp>

#include "edit/join.hpp"
#include "json_api/dataset_json.hpp"
#include "json_api/fields.hpp"
#include "json_api/sources_json.hpp"
#include "json_api/spelling.hpp"
#include "model/error.hpp"

namespace linsets::json_api {
namespace {

/// The request's dataset with the edit made. The edit's notes follow those of the reading.
std::string answer(const Request& request, const edit::Edited& edited) {
  Json json = toJson(edited.dataset);
  const Json& before = request.fields.at("dataset");
  for (auto field = before.begin(); field != before.end(); ++field) {
    if (!json.contains(field.key())) json[field.key()] = *field;
  }
  for (const std::string& note : respell(edited.notes, spellingOf(request.fields)))
    json["notes"].push_back(note);
  return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

/// {dataset, added} → the dataset with the sets of both.
std::string addSets(const Request& request) {
  const Json& dataset = request.fields.at("dataset");
  const Json& added = request.fields.at("added");
  if (Fields(dataset).text("shape", "") == "counts" || Fields(added).text("shape", "") == "counts") {
    throw Error(ErrorKind::Input,
                "Counts per region name no elements, so they cannot be combined with other sets.");
  }
  return answer(request, edit::addSets(datasetFrom(dataset), datasetFrom(added)));
}

/// {dataset, sets} → the dataset without the named sets.
std::string removeSets(const Request& request) {
  return answer(request, edit::removeSets(datasetFrom(request.fields.at("dataset")),
                                          Fields(request.fields).texts("sets")));
}

/// {dataset, files, of}, with the files' bytes → the dataset with more attributes.
std::string join(const Request& request) {
  const auto target =
      Fields(request.fields).choice("of", edit::JoinTarget::Auto, {"auto", "elements", "sets"});
  return answer(
      request, edit::joinAttributes(datasetFrom(request.fields.at("dataset")), sourcesFrom(request), target));
}

}  // namespace

Operations editOperations() { return {{"addSets", addSets}, {"removeSets", removeSets}, {"join", join}}; }

}  // namespace linsets::json_api
