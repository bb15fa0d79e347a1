#include "json_api/study_results.hpp"

#include <algorithm>
#include <set>

#include "json_api/fields.hpp"
#include "model/error.hpp"
#include "study/analysis/roster.hpp"
#include "study/analysis/trial_table.hpp"

namespace linsets::json_api {
namespace {

constexpr int kNewestVersion = 1;
constexpr double kMostMs = 1e12;

[[noreturn]] void refuse(const std::string& message) { throw Error(ErrorKind::Input, message); }

bool hasFormat(const Json& json, const char* format) {
  return json.is_object() && json.contains("format") && json["format"] == format;
}

void checkVersion(const Json& json) {
  if (Fields(json).integer("version", 1, 1, 1 << 30) > kNewestVersion) {
    refuse("It comes from a newer LinSets.zip. Update to open it.");
  }
}

study::Grid gridOfKey(const Json& key) {
  checkVersion(key);
  study::Grid grid{.repetitions = key.at("repetitions")};
  for (const Json& trial : key.at("trials")) {
    if (trial.at("repetition") == 1) grid.conditions.push_back({trial.at("task"), trial.at("style")});
  }
  return grid;
}

/// An answer is right if it has every right option and no other.
study::Trial scored(const Json& given, const Json& key) {
  const Fields fields(given);
  const Json& trials = key.at("trials");
  const std::string id = fields.text("id", "");
  const auto asked =
      std::find_if(trials.begin(), trials.end(), [&](const Json& trial) { return trial.at("id") == id; });
  if (asked == trials.end()) refuse("The study has no trial \"" + id + "\".");
  if (!fields.find("ms") || !fields.find("response"))
    refuse("The trial " + id + " lacks its response or its time.");
  const auto chosen = [](const std::vector<std::string>& list) { return std::set(list.begin(), list.end()); };
  return {.condition = {asked->at("task"), asked->at("style")},
          .repetition = asked->at("repetition"),
          .correct = chosen(fields.texts("response")) == chosen(Fields(*asked).texts("answer")),
          .ms = fields.number("ms", 0, 0, kMostMs),
          .interrupted = fields.flag("interrupted", false)};
}

study::Run runOf(const Json& result, const Json& key) {
  if (result.is_discarded()) refuse("It is not valid JSON.");
  if (!hasFormat(result, "linsets-study-result")) refuse("It is not a study result.");
  checkVersion(result);
  const Fields fields(result);
  if (fields.text("study", "") != key.at("study")) refuse("It belongs to another study than the answer key.");
  study::Run run{.id = fields.text("run", ""),
                 .startedAt = fields.text("startedAt", ""),
                 .revision = fields.integer("revision", 0, 0, 1LL << 53),
                 .simulated = fields.flag("simulated", false)};
  if (run.id.empty() || !result.at("trials").is_array()) refuse("It lacks its run's id or its trials.");
  run.participant = fields.child("prolific").text("participant", fields.text("participant", run.id));
  for (const Json& given : result.at("trials")) {
    run.trials.push_back(scored(given, key));
    run.trials.back().source = run.trials.size() - 1;
  }
  for (const std::string& style : Fields(key).texts("styles")) {
    const Fields rated = fields.child("ratings").child(style.c_str());
    if (!rated.find("confidence") || !rated.find("useAgain")) continue;
    run.ratings[style] = {static_cast<double>(rated.integer("confidence", 0, 1, 5)),
                          static_cast<double>(rated.integer("useAgain", 0, 1, 5))};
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
      refuse("It is the key of a second study. Analyse one study at a time.");
    }
    results.grid = gridOfKey(key.json);
  });
  if (!fault.empty()) refuse(key.place + ": " + fault);
  results.key = key.json;
}

void takeResult(const Document& result, Results& results) {
  if (results.key.is_null() && hasFormat(result.json, "linsets-study-result")) {
    refuse(
        "The results cannot be scored without the answer key. Add the file ending in .key.json that was made "
        "with the study.");
  }
  const std::string fault = faultOf([&] {
    results.runs.push_back(runOf(result.json, results.key));
    results.runs.back().source = results.sources.size();
    results.sources.push_back(result.json);
  });
  if (!fault.empty()) results.notes.push_back(result.place + " was left out. " + fault);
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
      tables.push_back(file);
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
  for (const Document& result : stored) takeResult(result, results);
  takeTables(tables, results);
  if (results.runs.empty()) {
    refuse("There are no results to analyse." + (results.notes.empty() ? "" : " " + results.notes.front()));
  }
  return results;
}

}  // namespace linsets::json_api
