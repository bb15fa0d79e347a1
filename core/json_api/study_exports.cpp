#include "json_api/study_exports.hpp"

#include <algorithm>
#include <cstdlib>
#include <map>

#include "json_api/study_fields.hpp"
#include "study/analysis/trial_table.hpp"

namespace linsets::json_api {
namespace {

/// The names under which researchers commonly add a participant's id to jsPsych's data, the surest first.
const Names kIdFields = {"PROLIFIC_PID",  "prolific_pid", "prolific_id", "participant", "participant_id",
                         "participantId", "subject",      "subject_id",  "subjectId"};

/// A CSV holds numbers, truth values and lists as their JSON.
Json unquoted(const Json& value) {
  if (!value.is_string()) return value;
  const auto shallow = [](int depth, Json::parse_event_t, Json&) { return depth < 2; };
  const Json parsed = Json::parse(value.get_ref<const std::string&>(), shallow, false);
  return parsed.is_discarded() ? value : parsed;
}

/// Older reVISit joins a list with commas.
Json choicesIn(const Json& value) {
  if (unquoted(value).is_array()) return unquoted(value);
  std::string text = value.get<std::string>();
  Json choices = Json::array();
  for (std::size_t start = 0; start <= text.size();) {
    const std::size_t end = std::min(text.find(',', start), text.size());
    choices.push_back(text.substr(start, end - start));
    start = end + 1;
  }
  return choices;
}

Json emptyResult(const char* source) {
  return {{"format", "linsets-study-result"},
          {"version", 1},
          {"importedFrom", source},
          {"trials", Json::array()}};
}

/// Practice is passed over, and so is a trial that was not reached.
void addAnswer(const std::string& id, const Json& given, Json& result) {
  const Fields fields(given);
  if (id.starts_with("tutorial-") || !fields.find("response") || !fields.find("ms")) return;
  Json trial = {{"id", id}, {"response", choicesIn(given["response"])}};
  for (const char* name : {"ms", "awayMs", "resizes", "pictureWidth"}) {
    if (fields.find(name) && unquoted(given[name]).is_number()) trial[name] = unquoted(given[name]);
  }
  if (fields.find("simulated") && unquoted(given["simulated"]) == true) result["simulated"] = true;
  result[id.starts_with("check-") ? "checks" : "trials"].push_back(trial);
}

std::string idIn(const Json& row) {
  for (const std::string_view name : kIdFields) {
    const Json* id = Fields(row).find(std::string(name).c_str());
    if (id && id->is_primitive()) return id->is_string() ? id->get<std::string>() : id->dump();
  }
  return {};
}

Json resultOfJsPsych(const Json& rows, const std::string& place) {
  Json result = emptyResult("jsPsych");
  result["participant"] = place;
  for (const Json& row : rows) {
    if (!row.is_object()) continue;
    if (!idIn(row).empty()) result["participant"] = idIn(row);
    if (!isPluginRow(row) || !row.contains("trial")) continue;
    if (row.contains("study")) result["study"] = row["study"];
    addAnswer(row["trial"], row, result);
  }
  return result;
}

/// A questionnaire's component is "before", "after" or "rate-" and the style. The answers are all text.
void addForm(const std::string& component, const Json& answer, Json& result) {
  for (const auto& item : answer.items()) {
    const Json& value = item.value();
    if (component.starts_with("rate-")) {
      result["ratings"][component.substr(5)][item.key()] =
          unquoted(value).is_number() ? unquoted(value) : value;
    } else if (component == "after" && item.key() == "comment") {
      result["comment"] = value;
    } else if (component == "before" || component == "after") {
      result[component == "before" ? "demographics" : "answers"][item.key()] = value;
    }
  }
}

Json resultOfRevisit(const Json& person) {
  Json result = emptyResult("reVISit");
  result["participant"] = person.at("participantId");
  if (Fields(person).child("searchParams").find("simulated")) result["simulated"] = true;
  if (Fields(person).find("rejected") && person["rejected"] != false) result["rejected"] = true;
  // An answer's key is its component's name, an underscore and its place in the sequence.
  std::multimap<long, std::string> keys;
  for (const auto& item : person.at("answers").items())
    keys.emplace(std::strtol(item.key().c_str() + item.key().rfind('_') + 1, nullptr, 10), item.key());
  for (const auto& [place, key] : keys) {
    const Json& stored = person["answers"][key];
    const Fields fields(stored);
    if (!fields.find("answer") || (fields.find("endTime") && stored["endTime"] == -1)) continue;
    const std::string component = key.substr(0, key.rfind('_'));
    if (const Json* study = fields.child("parameters").find("study")) result["study"] = *study;
    addForm(component, stored["answer"], result);
    const bool check = component.starts_with("check-");
    addAnswer(check ? component.substr(0, component.find("-after-")) : component, stored["answer"], result);
  }
  return result;
}

/// A row of reVISit's tidy CSV holds one response of one component.
void addTidyRow(study::Record& row, Json& person) {
  person["participantId"] = row["participantId"];
  if (row["status"] == "rejected") person["rejected"] = true;
  Json& stored = person["answers"][row["trialId"] + "_" + row["trialOrder"]];
  const auto isGiven = [&](const char* column) { return !has(Names{"", "undefined", "null"}, row[column]); };
  if (isGiven("answer")) stored["answer"][row["responseId"]] = row["answer"];
  if (isGiven("parameters_study")) stored["parameters"]["study"] = row["parameters_study"];
}

}  // namespace

std::optional<std::vector<Document>> exportsInTable(const ResultFile& file) {
  const std::string_view header = file.bytes.substr(0, file.bytes.find_first_of("\r\n"));
  const auto names = [&](const char* column) { return header.find(column) != std::string_view::npos; };
  const bool revisit = names("participantId") && names("trialId") && names("responseId");
  const bool jsPsych = names("trial_type") && file.bytes.find("linsets-trial") != std::string_view::npos;
  // With a column of scores, the table is the researcher's own work on an export.
  if (!revisit && (!jsPsych || (names("correct") && names("participant")))) return std::nullopt;
  std::vector<Document> people;
  std::map<std::string, std::size_t> placeOf;
  for (study::Record& row : study::readRecords(file.name, file.bytes)) {
    const std::string id = revisit ? row["participantId"] : idIn(Json(row));
    const auto [found, added] = placeOf.try_emplace(id, people.size());
    if (added) people.push_back({file.name});
    if (revisit) {
      addTidyRow(row, people[found->second].json);
    } else {
      people[found->second].json.push_back(Json(row));
    }
  }
  if (jsPsych) std::erase_if(people, [](const Document& person) { return !isPluginData(person.json); });
  return people;
}

Json resultOfExport(const Document& document) {
  const Json& json = document.json;
  Json result;
  if (isPluginData(json)) result = resultOfJsPsych(json, document.place);
  if (json.is_object() && json.contains("trials") && isPluginData(json["trials"]))
    result = resultOfJsPsych(json["trials"], document.place);
  if (json.is_object() && json.contains("participantId") && json.contains("answers"))
    result = resultOfRevisit(json);
  if (result.is_null()) return result;
  // Times to a tenth of a millisecond tell runs apart, and a second download of one run is known as a copy.
  result["run"] = fingerprint(result["trials"].dump());
  return result;
}

}  // namespace linsets::json_api
