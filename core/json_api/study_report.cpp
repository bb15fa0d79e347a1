#include "json_api/study_report.hpp"

#include <algorithm>

#include "json_api/fields.hpp"
#include "study/analysis/pseudonyms.hpp"

namespace linsets::json_api {
namespace {

using Styles = std::vector<std::string>;

constexpr int kAnalysisVersion = 1;
const Names kStatusNames = {"complete", "incomplete", "repeated"};

Json orNull(const std::optional<double>& value) { return value ? Json(*value) : Json(); }

Json reportJson(const study::Outcome& outcome) {
  Json json;
  json["test"] = outcome.test;
  json["statistic"] = orNull(outcome.statistic);
  json["p"] = orNull(outcome.p);
  json["df"] = outcome.degrees;
  if (!outcome.note.empty()) json["note"] = "not defined: " + outcome.note;
  return json;
}

Json reportJson(const study::Spread& spread) {
  Json json;
  json["mean"] = spread.mean;
  json["median"] = spread.median;
  json["quartiles"] = Json::array({spread.lowerQuartile, spread.upperQuartile});
  json["whiskers"] = Json::array({spread.low, spread.high});
  json["outliers"] = spread.outliers;
  return json;
}

Json reportJson(const study::Estimate& estimate) {
  return {{"value", estimate.value}, {"low", estimate.low}, {"high", estimate.high}};
}

Json reportJson(const study::Effect& effect, const Styles& styles) {
  Json json = reportJson(effect.size);
  json["styles"] = Json::array({styles[effect.first], styles[effect.second]});
  json["rankBiserial"] = effect.rankBiserial;
  return json;
}

Json reportJson(const study::Measure& measure, const Styles& styles) {
  Json json = reportJson(measure.overall);
  json["n"] = measure.participants;
  Json& byStyle = json["styles"] = Json::array();
  for (std::size_t i = 0; i < styles.size(); ++i) {
    const auto& spread = measure.spreads[i];
    Json& entry = byStyle.emplace_back();
    entry["style"] = styles[i];
    entry["spread"] = spread ? reportJson(*spread) : Json();
    entry["estimate"] = measure.effects.means.empty() ? Json() : reportJson(measure.effects.means[i]);
  }
  json["explained"] = orNull(measure.effects.explained);
  json["effects"] = Json::array();
  for (const study::Effect& effect : measure.effects.pairs)
    json["effects"].push_back(reportJson(effect, styles));
  Json& pairs = json["pairs"] = Json::array();
  for (const study::Comparison& pair : measure.pairs) {
    Json& entry = pairs.emplace_back(reportJson(pair.outcome));
    entry["styles"] = Json::array({styles[pair.first], styles[pair.second]});
    if (!pair.auc) continue;
    entry["auc"] = *pair.auc;
    entry["adjustedP"] = orNull(pair.adjustedP);
  }
  return json;
}

Json reportJson(const study::TaskAnalysis& task) {
  Json json;
  json["accuracy"] = reportJson(task.accuracy, task.styles);
  Json& time = json["time"] = reportJson(task.time, task.styles);
  if (task.friedman) {
    time["chiSquared"] = reportJson(task.friedman->chiSquared);
    time["kendall"] = reportJson(task.friedman->kendallF);
  }
  for (std::size_t i = 0; i < task.styles.size(); ++i)
    time["styles"][i]["normality"] = reportJson(task.normality[i]);
  return json;
}

Json reportJson(const study::RatingAnalysis& rating, const Styles& styles) {
  Json json = reportJson(rating.measure, styles);
  for (std::size_t i = 0; i < styles.size(); ++i) {
    Json& entry = json["styles"][i];
    entry["counts"] = rating.counts[i];
    entry["withAccuracy"] = reportJson(rating.withAccuracy[i]);
    entry["withTime"] = reportJson(rating.withTime[i]);
  }
  return json;
}

Json reportJson(const study::Analysis& analysis) {
  Json json = {{"tasks", Json::object()}};
  for (const study::TaskAnalysis& task : analysis.tasks) json["tasks"][task.task] = reportJson(task);
  for (const auto& [scale, rating] : analysis.ratings)
    json["ratings"][scale] = reportJson(rating, analysis.styles);
  return json;
}

/// Passes on what was logged but is not analysed.
void copy(const Json& from, Json& to, Names keys) {
  for (const std::string_view name : keys) {
    const std::string key(name);
    if (from.is_object() && from.contains(key)) to[key] = from[key];
  }
}

Json reportJson(const study::Entry& entry, const Json& source) {
  const study::Run& run = entry.run;
  Json json;
  json["participant"] = run.participant;
  json["run"] = run.id;
  json["status"] = nameOf(entry.status, kStatusNames);
  json["missing"] = entry.missing;
  json["surplus"] = entry.surplus;
  json["copies"] = entry.copies;
  json["simulated"] = run.simulated;
  copy(source, json,
       {"startedAt", "number", "order", "screen", "demographics", "ratings", "answers", "comment",
        "importedFrom"});
  json["failedChecks"] = run.failedChecks;
  json["excluded"] = Json::array();
  for (const study::Breach& breach : entry.excluded)
    json["excluded"].push_back({{"rule", breach.rule}, {"value", orNull(breach.value)}});
  Json& trials = json["trials"] = Json::array();
  for (const study::Trial& trial : run.trials) {
    Json& row = trials.emplace_back();
    row["task"] = trial.condition.task;
    row["style"] = trial.condition.style;
    row["repetition"] = trial.repetition;
    row["position"] = trial.source + 1;
    row["correct"] = trial.correct;
    row["ms"] = trial.ms;
    row["interrupted"] = trial.interrupted;
    if (!source.is_null())
      copy(source["trials"][trial.source], row, {"response", "awayMs", "resizes", "pictureWidth"});
    const auto rated = run.ratings.find(trial.condition.style);
    if (rated == run.ratings.end()) continue;
    const Json ratings = row["ratings"] = rated->second;
    copy(ratings, row, {"confidence", "useAgain"});
  }
  return json;
}

/// A table's names are its author's choice, and stay, unless they are Prolific's ids.
void pseudonymise(const Results& results, const std::vector<study::Entry>& roster, Json& report) {
  if (results.key.is_null() && std::none_of(results.runs.begin(), results.runs.end(), study::hasProlificId))
    return;
  const auto pseudonyms = study::pseudonymsOf(roster);
  for (std::size_t at = 0; at < roster.size(); ++at) {
    const study::Run& run = roster[at].run;
    const std::string& pseudonym = pseudonyms.at(run.participant);
    report["runs"][at]["participant"] = pseudonym;
    Json identity = {{"participant", pseudonym}, {"id", run.participant}, {"run", run.id}};
    copy(results.sources[run.source], identity, {"prolific"});
    report["identities"].push_back(identity);
  }
}

}  // namespace

Json reportOf(const Results& results, const study::AnalysisOptions& options, bool keepIds) {
  const std::vector<study::Entry> roster = study::rosterOf(results.runs, results.grid, results.rules);
  const study::Analysis analysis = study::analyze(roster, results.grid, options);
  Json json = reportJson(analysis);
  json["format"] = "linsets-study-analysis";
  json["version"] = kAnalysisVersion;
  copy(results.key, json, {"study", "title", "synthetic", "exclude", "design", "questionnaires"});
  json["simulated"] =
      std::any_of(roster.begin(), roster.end(), [](const auto& entry) { return entry.run.simulated; });
  json["alpha"] = study::kAlpha;
  json["keepIncomplete"] = options.keepIncomplete;
  json["bootstrap"] = {{"resamples", study::kResamples}, {"seed", options.seed}};
  json["studyVersion"] = results.grid.version;
  json["between"] = results.grid.between;
  json["repetitions"] = results.grid.repetitions;
  json["attentionChecks"] = results.key.contains("checks") ? results.key["checks"].size() : 0;
  json["rulesChanged"] = results.rulesChanged;
  json["styles"] = analysis.styles;
  json["notes"] = results.notes;

  study::AnalysisOptions lenient = options;
  lenient.keepExcluded = true;
  const auto isExcluded = [&](const study::Entry& entry) {
    return counts(entry, lenient) && !counts(entry, options);
  };
  if (std::any_of(roster.begin(), roster.end(), isExcluded))
    json["withExcluded"] = reportJson(study::analyze(roster, results.grid, lenient));
  for (const study::Entry& entry : roster) {
    json["runs"].push_back(reportJson(entry, results.sources[entry.run.source]));
    json["runs"].back()["counted"] = counts(entry, options);
  }
  if (!keepIds) pseudonymise(results, roster, json);
  return json;
}

}  // namespace linsets::json_api
