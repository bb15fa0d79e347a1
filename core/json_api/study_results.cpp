#include "json_api/study_results.hpp"

#include <algorithm>
#include <set>

#include "json_api/study_design.hpp"
#include "json_api/study_exports.hpp"
#include "json_api/study_fields.hpp"
#include "model/error.hpp"
#include "study/analysis/roster.hpp"
#include "study/analysis/trial_table.hpp"

namespace linsets::json_api {
namespace {

constexpr double kMostMs = 1e12;

[[noreturn]] void refuseResults(const std::string& message) { throw Error(ErrorKind::Input, message); }

bool hasFormat(const Json& json, const char* format) {
  return json.is_object() && json.contains("format") && json["format"] == format;
}

void checkVersion(const Json& json) {
  if (Fields(json).integer("version", 1, 1, 1 << 30) > kStudyVersion) {
    refuseResults("It comes from a newer LinSets.zip. Update to open it.");
  }
}

study::Grid gridOfKey(const Json& key) {
  checkVersion(key);
  const Fields fields(key);
  study::Grid grid;
  grid.repetitions = key.at("repetitions");
  grid.between = fields.flag("between", false);
  grid.version = static_cast<int>(fields.integer("version", 1, 1, kStudyVersion));
  std::set<std::pair<std::string, std::string>> known;
  for (const Json& trial : key.at("trials")) {
    const study::Condition condition{trial.at("task"), trial.at("style")};
    if (known.emplace(condition.task, condition.style).second) grid.conditions.push_back(condition);
  }
  if (known.empty()) refuseResults("It has no trials.");
  for (const Json& item : listAt(fields.child("questionnaires"), "eachCondition", "eachCondition")) {
    if (item.contains("scale")) grid.scales[item.at("name")] = Fields(item).integer("scale", 0, 2, 11);
  }
  return grid;
}

const Json& askedAs(const Json& given, const Json& questions) {
  const Fields fields(given);
  const std::string id = fields.text("id", "");
  const auto asked = std::find_if(questions.begin(), questions.end(),
                                  [&](const Json& trial) { return trial.at("id") == id; });
  if (asked == questions.end()) refuseResults("The study has no trial \"" + id + "\".");
  if (!fields.find("ms") || !fields.find("response"))
    refuseResults("The trial " + id + " lacks its response or its time.");
  return *asked;
}

/// An answer is right if it has every right option and no other.
bool isRight(const Json& given, const Json& asked) {
  const auto chosen = [](const Words& list) { return std::set(list.begin(), list.end()); };
  return chosen(Fields(given).texts("response")) == chosen(Fields(asked).texts("answer"));
}

study::Trial scored(const Json& given, const Json& key) {
  const Fields fields(given);
  const Json& asked = askedAs(given, key.at("trials"));
  return {.condition = {asked.at("task"), asked.at("style")},
          .repetition = asked.at("repetition"),
          .correct = isRight(given, asked),
          .ms = fields.number("ms", 0, 0, kMostMs),
          .interrupted = fields.flag("interrupted", false),
          .awayMs = fields.number("awayMs", 0, 0, kMostMs)};
}

/// An export need not name its study, but one of another study soon has an option that was not on offer.
void checkOfferedOptions(const Json& result, const Json& key) {
  for (const Json& given : result.at("trials")) {
    const Words offered = Fields(askedAs(given, key.at("trials"))).texts("options");
    for (const std::string& option : Fields(given).texts("response")) {
      if (!has(offered, option))
        refuseResults("It chose \"" + option + "\", which the answer key's trial did not offer.");
    }
  }
}

study::Run runOf(const Json& result, const Json& key, const study::Grid& grid) {
  if (result.is_discarded()) refuseResults("It is not valid JSON.");
  if (!hasFormat(result, "linsets-study-result")) refuseResults("It is not a study result.");
  checkVersion(result);
  const Fields fields(result);
  const bool imported = fields.find("importedFrom") != nullptr;
  if (fields.text("study", imported ? key.at("study").get<std::string>() : "") != key.at("study"))
    refuseResults("It belongs to another study than the answer key.");
  study::Run run{.id = fields.text("run", ""),
                 .startedAt = fields.text("startedAt", ""),
                 .revision = fields.integer("revision", 0, 0, 1LL << 53),
                 .simulated = fields.flag("simulated", false)};
  if (run.id.empty() || !result.at("trials").is_array())
    refuseResults("It lacks its run's id or its trials.");
  if (imported) checkOfferedOptions(result, key);
  if (fields.flag("rejected", false)) run.marked.push_back({"rejected"});
  run.participant = fields.child("prolific").text("participant", fields.text("participant", run.id));
  for (const Json& given : result.at("trials")) {
    run.trials.push_back(scored(given, key));
    run.trials.back().source = run.trials.size() - 1;
  }
  for (const Json& given : listAt(fields, "checks", "checks"))
    run.failedChecks += !isRight(given, askedAs(given, listAt(Fields(key), "checks", "checks")));
  for (const std::string& style : Fields(key).texts("styles")) {
    const Fields rated = fields.child("ratings").child(style.c_str());
    for (const auto& [scale, points] : grid.scales) {
      if (rated.find(scale.c_str()))
        run.ratings[style][scale] = static_cast<double>(rated.integer(scale.c_str(), 0, 1, points));
    }
  }
  return run;
}

/// Runs a step, and gives the reason if the document made it fail.
template <class Step>
std::string faultOf(Step step) {
  try {
    step();
    return {};
  } catch (const Error& error) {
    return error.what();
  } catch (const Json::exception&) {
    return "A field is missing or of the wrong type.";
  }
}

void takeKey(const Document& key, Results& results) {
  const std::string fault = faultOf([&] {
    if (!results.key.is_null() && results.key.at("study") != key.json.at("study")) {
      refuseResults("It is the key of a second study. Analyse one study at a time.");
    }
    results.grid = gridOfKey(key.json);
    results.rules = rulesFrom(Fields(key.json));
  });
  if (!fault.empty()) refuseResults(key.place + ": " + fault);
  if (!results.key.is_null() && results.key.value("exclude", Json()) != key.json.value("exclude", Json()))
    refuseResults(
        key.place +
        ": It has other rules for exclusion than another key of this study. Give only one of them.");
  results.key = key.json;
}

void takeResult(Document& result, Results& results) {
  const std::string unread = faultOf([&] {
    if (Json exported = resultOfExport(result); !exported.is_null()) result.json = std::move(exported);
  });
  if (!unread.empty()) return results.notes.push_back(result.place + " was left out. " + unread);
  if (results.key.is_null() && hasFormat(result.json, "linsets-study-result")) {
    refuseResults(
        "The results cannot be scored without the answer key. Add the file ending in .key.json that was made "
        "with the study.");
  }
  const std::string fault = faultOf([&] {
    results.runs.push_back(runOf(result.json, results.key, results.grid));
    results.runs.back().source = results.sources.size();
    results.sources.push_back(result.json);
  });
  if (!fault.empty()) results.notes.push_back(result.place + " was left out. " + fault);
}

void noteChangedRules(Results& results) {
  const auto differs = [&](const Json& result) {
    return result.contains("rules") && result["rules"] != results.key.value("rules", Json());
  };
  const auto count = std::count_if(results.sources.begin(), results.sources.end(), differs);
  results.rulesChanged = count > 0;
  if (count == 0) return;
  results.notes.push_back("The rules for exclusion are not those that were in force for " +
                          std::to_string(count) +
                          " of the results. A report must say that they were changed afterwards.");
}

void takeTables(const std::vector<ResultFile>& tables, Results& results) {
  // A table beside results is most likely an earlier report of those very results.
  const bool besideResults = !results.runs.empty();
  std::set<std::string_view> seen;
  for (const ResultFile& table : tables) {
    if (besideResults) {
      results.notes.push_back(table.name + " was left out. It is not a study result.");
    } else if (!seen.insert(table.bytes).second) {
      results.notes.push_back(table.name + " was left out. It is a copy of another table.");
    } else {
      study::readTrialTable(table.name, table.bytes, results.runs);
    }
  }
  if (besideResults) return;
  results.key = nullptr;
  results.rules = {};
  results.sources.resize(1);
  results.grid = study::gridOf(results.runs);
}

}  // namespace

Results resultsFrom(const std::vector<ResultFile>& files) {
  Results results;
  std::vector<Document> stored;
  std::vector<ResultFile> tables;
  for (const ResultFile& file : files) {
    if (!looksLikeJson(file.bytes)) {
      if (const auto people = exportsInTable(file)) {
        stored.insert(stored.end(), people->begin(), people->end());
      } else {
        tables.push_back(file);
      }
      continue;
    }
    for (Document& document : documentsOf(file)) {
      if (hasFormat(document.json, "linsets-study-key")) {
        takeKey(document, results);
      } else if (!hasFormat(document.json, "linsets-study-numbers")) {
        stored.push_back(std::move(document));
      }
    }
  }
  for (Document& result : stored) takeResult(result, results);
  noteChangedRules(results);
  takeTables(tables, results);
  if (results.runs.empty()) {
    refuseResults("There are no results to analyse." +
                  (results.notes.empty() ? "" : " " + results.notes.front()));
  }
  return results;
}

}  // namespace linsets::json_api
