#include <cmath>
#include <nlohmann/json.hpp>

#include "filter/filter.hpp"
#include "json_api/dataset_json.hpp"
#include "json_api/figure_json.hpp"
#include "json_api/option_values.hpp"
#include "json_api/spelling.hpp"
#include "json_api/statistics_json.hpp"
#include "model/error.hpp"
#include "model/option_name.hpp"
#include "read/name_index.hpp"
#include "statistics/pairwise.hpp"

namespace linsets::json_api {
namespace {

using namespace statistics;

/// The sets that the filters "only", "hide" and "top" leave.
std::vector<SetId> chosenSets(const Incidence& incidence, const Fields& options) {
  const filter::FilterOptions given = filterOptionsFrom(options);
  const Incidence left =
      filter::apply(incidence, {.only = given.only, .hide = given.hide, .top = given.top, .allSets = true});
  read::NameIndex names;
  for (const SetSummary& set : left.sets) names.add(set.name);
  std::vector<SetId> chosen;
  for (const SetId set : incidence.sets.ids()) {
    if (names.find(incidence.sets[set].name) != read::NameIndex::kAbsent) chosen.push_back(set);
  }
  return chosen;
}

/// NaN is null. Json::dump would set up a serializer for each number, which takes longer than the test.
void appendNumber(std::string& text, const char* key, double number) {
  text.append(",\"").append(key).append("\":");
  char digits[32];
  if (std::isfinite(number)) {
    text.append(digits, nlohmann::detail::to_chars(digits, digits + sizeof digits, number) - digits);
  } else {
    text += "null";
  }
}

/// `head`, with the background and the notes, and then the overlaps. These are written one at a time, since
/// one tree of them all would take many times the memory of its text.
std::string overlapsText(const Request& request, Json head, const Background& background,
                         const std::vector<Overlap>& overlaps, std::vector<std::string> notes) {
  notes.insert(notes.begin(), background.notes.begin(), background.notes.end());
  head["background"] = background.size;
  head["backgroundIs"] = background.statement();
  head["backgroundFrom"] =
      background.isUnion ? "union" : nameOf(background.source, {"data", "number", "list"});
  head["notes"] = respell(notes, spellingOf(request.fields));
  std::string text = head.dump();
  text.back() = ',';
  text += R"("overlaps":[)";
  IdVector<SetId, std::string> quoted;
  for (const SetSummary& set : background.incidence.sets) quoted.push_back(Json(set.name).dump());
  for (const Overlap& overlap : overlaps) {
    text += text.back() == '[' ? R"({"sets":[)" : R"(,{"sets":[)";
    for (const SetId set : overlap.sets) text.append(quoted[set]).push_back(',');
    text.back() = ']';
    text.append(R"(,"size":)").append(std::to_string(overlap.size));
    text.append(R"(,"only":)").append(std::to_string(overlap.only));
    appendNumber(text, "jaccard", overlap.jaccard);
    appendNumber(text, "expected", overlap.expected);
    appendNumber(text, "fold", overlap.fold().value_or(NAN));
    appendNumber(text, "p", std::exp(overlap.logP));
    appendNumber(text, "log10p", log10Of(overlap.logP));
    appendNumber(text, "q", std::exp(overlap.logQ));
    appendNumber(text, "log10q", log10Of(overlap.logQ));
    text += '}';
  }
  return text + "]}";
}

/// {dataset, options} → {background, backgroundIs, backgroundFrom, tested, notes, overlaps}
std::string overlaps(const Request& request) {
  const Dataset dataset = datasetFrom(request.fields.at("dataset"));
  const Fields given = Fields(request.fields).child("options");
  const OptionValues values(given, "overlap");
  const Background background = backgroundOf(dataset, backgroundChoiceFrom(given));
  OverlapOptions options{.sets = chosenSets(dataset.incidence, given)};
  values.read("minDegree", options.minDegree);
  values.read("maxDegree", options.maxDegree);
  if (!values.has("maxDegree")) options.maxDegree = options.minDegree;
  const Overlaps found = overlapsOf(background, options);
  Json head;
  head["tested"] = found.tested;
  return overlapsText(request, head, background, found.listed, found.notes);
}

/// {dataset, options} → the same for all pairs, with {sets, order, merges} of their clustering
std::string pairwise(const Request& request) {
  const Dataset dataset = datasetFrom(request.fields.at("dataset"));
  const Fields given = Fields(request.fields).child("options");
  const Background background = backgroundOf(dataset, backgroundChoiceFrom(given));
  const Pairwise matrix = pairwiseOf(background, chosenSets(dataset.incidence, given));
  Json head;
  head["tested"] = matrix.pairs.size();
  head["sets"] = head["order"] = head["merges"] = Json::array();
  for (const SetId set : matrix.sets) head["sets"].push_back(dataset.incidence.sets[set].name);
  for (const int place : matrix.clustering.order) head["order"].push_back(place);
  for (const Merge& merge : matrix.clustering.merges) {
    Json& entry = head["merges"].emplace_back();
    entry["first"] = merge.first;
    entry["second"] = merge.second;
    entry["distance"] = merge.distance;
  }
  return overlapsText(request, head, background, matrix.pairs, {});
}

}  // namespace

BackgroundChoice backgroundChoiceFrom(const Fields& options) {
  BackgroundChoice choice;
  const Json* given = options.find("background");
  if (!given || !given->is_array()) {
    OptionValues(options, "chance").read("background", choice.size);
    return choice;
  }
  choice.names = options.texts("background");
  if (choice.names.empty()) throw Error(ErrorKind::Usage, optionName("background") + " is an empty list.");
  return choice;
}

double log10Of(double logarithm) { return logarithm / std::log(10.0) + 0.0; }

Operations statisticsOperations() {
  return {{"overlaps", overlaps}, {"pairwise", pairwise}, {"compare", compareSelections}};
}

}  // namespace linsets::json_api
