#include "json_api/study_report.hpp"

#include <algorithm>

#include "json_api/fields.hpp"

namespace linsets::json_api {
namespace {

using Styles = std::vector<std::string>;

constexpr int kAnalysisVersion = 1;
const Names kStatusNames = {"complete", "incomplete", "repeated"};

Json orNull(const std::optional<double>& value) { return value ? Json(*value) : Json(); }

Json toJson(const study::Outcome& outcome) {
  Json json;
  json["test"] = outcome.test;
  json["statistic"] = orNull(outcome.statistic);
  json["p"] = orNull(outcome.p);
  json["df"] = outcome.degrees;
  if (!outcome.note.empty()) json["note"] = "not defined: " + outcome.note;
  return json;
}

Json toJson(const study::Spread& spread) {
  Json json;
  json["mean"] = spread.mean;
  json["median"] = spread.median;
  json["quartiles"] = Json::array({spread.lowerQuartile, spread.upperQuartile});
  json["whiskers"] = Json::array({spread.low, spread.high});
  json["outliers"] = spread.outliers;
  return json;
}

Json toJson(const study::Measure& measure, const Styles& styles) {
  Json json = toJson(measure.overall);
  json["n"] = measure.participants;
  Json& byStyle = json["styles"] = Json::array();
  for (std::size_t i = 0; i < styles.size(); ++i) {
    const auto& spread = measure.spreads[i];
    Json& entry = byStyle.emplace_back();
    entry["style"] = styles[i];
    entry["spread"] = spread ? toJson(*spread) : Json();
  }
  Json& pairs = json["pairs"] = Json::array();
  for (const study::Comparison& pair : measure.pairs) {
    Json& entry = pairs.emplace_back(toJson(pair.outcome));
    entry["styles"] = Json::array({styles[pair.first], styles[pair.second]});
    if (!pair.auc) continue;
    entry["auc"] = *pair.auc;
    entry["adjustedP"] = orNull(pair.adjustedP);
  }
  return json;
}

Json toJson(const study::TaskAnalysis& task) {
  Json json;
  json["accuracy"] = toJson(task.accuracy, task.styles);
  Json& time = json["time"] = toJson(task.time, task.styles);
  time["chiSquared"] = toJson(task.friedman.chiSquared);
  time["kendall"] = toJson(task.friedman.kendallF);
  for (std::size_t i = 0; i < task.styles.size(); ++i)
    time["styles"][i]["normality"] = toJson(task.normality[i]);
  return json;
}

Json toJson(const study::RatingAnalysis& rating, const Styles& styles) {
  Json json = toJson(rating.measure, styles);
  for (std::size_t i = 0; i < styles.size(); ++i) {
    Json& entry = json["styles"][i];
    entry["counts"] = rating.counts[i];
    entry["withAccuracy"] = toJson(rating.withAccuracy[i]);
    entry["withTime"] = toJson(rating.withTime[i]);
  }
  return json;
}

/// Passes on what was logged but is not analysed.
void copy(const Json& from, Json& to, Names keys) {
  for (const std::string_view name : keys) {
    const std::string key(name);
    if (from.is_object() && from.contains(key)) to[key] = from[key];
  }
}

Json toJson(const study::Entry& entry, const Json& source) {
  const study::Run& run = entry.run;
  Json json;
  json["participant"] = run.participant;
  json["run"] = run.id;
  json["status"] = nameOf(entry.status, kStatusNames);
  json["missing"] = entry.missing;
  json["surplus"] = entry.surplus;
  json["copies"] = entry.copies;
  json["simulated"] = run.simulated;
  copy(source, json, {"startedAt", "number", "order", "screen", "demographics", "comment"});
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
    row["confidence"] = rated->second.confidence;
    row["useAgain"] = rated->second.useAgain;
  }
  return json;
}

}  // namespace

Json reportOf(const Results& results, const std::vector<study::Entry>& roster,
              const study::Analysis& analysis) {
  Json json;
  json["format"] = "linsets-study-analysis";
  json["version"] = kAnalysisVersion;
  copy(results.key, json, {"study", "title", "synthetic"});
  json["simulated"] =
      std::any_of(roster.begin(), roster.end(), [](const auto& entry) { return entry.run.simulated; });
  json["alpha"] = study::kAlpha;
  json["repetitions"] = results.grid.repetitions;
  json["styles"] = analysis.styles;
  json["notes"] = results.notes;
  Json& tasks = json["tasks"] = Json::object();
  for (const study::TaskAnalysis& task : analysis.tasks) tasks[task.task] = toJson(task);
  json["ratings"]["confidence"] = toJson(analysis.confidence, analysis.styles);
  json["ratings"]["useAgain"] = toJson(analysis.useAgain, analysis.styles);
  for (const study::Entry& entry : roster)
    json["runs"].push_back(toJson(entry, results.sources[entry.run.source]));
  return json;
}

}  // namespace linsets::json_api
