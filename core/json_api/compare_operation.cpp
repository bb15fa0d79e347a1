#include <cmath>
#include <nlohmann/json.hpp>

#include "json_api/dataset_json.hpp"
#include "json_api/statistics_json.hpp"
#include "model/error.hpp"
#include "query/query.hpp"
#include "read/name_index.hpp"
#include "statistics/comparison.hpp"

namespace linsets::json_api {
namespace {

using namespace statistics;

void putChances(Json& json, double logP, double logQ) {
  json["p"] = std::exp(logP);
  json["log10p"] = log10Of(logP);
  json["q"] = std::exp(logQ);
  json["log10q"] = log10Of(logQ);
}

Json numberList(const std::vector<double>& numbers) {
  Json list = Json::array();
  for (const double number : numbers) list.push_back(number);
  return list;
}

Json sideOf(const AttributeComparison& attribute, int side) {
  Json json;
  json["missing"] = attribute.missing[side];
  if (!attribute.numeric) json["counts"] = numberList(attribute.counts[side]);
  if (const std::optional<Box>& box = attribute.boxes[side]) {
    Json& entry = json["box"];
    entry["count"] = box->count;
    entry["mean"] = box->mean;
    entry["low"] = box->low;
    entry["lowerQuartile"] = box->lowerQuartile;
    entry["median"] = box->median;
    entry["upperQuartile"] = box->upperQuartile;
    entry["high"] = box->high;
    entry["outliers"] = numberList(box->outliers);
  }
  return json;
}

std::vector<ColumnId> columnsMatching(const Incidence& incidence, const Fields& selection) {
  read::NameIndex names;
  for (const SetSummary& set : incidence.sets) names.add(set.name);
  const auto setsOf = [&](const char* key) {
    std::vector<SetId> sets;
    for (const std::string& name : selection.texts(key)) {
      if (names.find(name) == read::NameIndex::kAbsent)
        throw Error(ErrorKind::Usage, "There is no set \"" + name + "\".");
      sets.push_back(SetId{names.find(name)});
    }
    return sets;
  };
  const query::Answer answer = query::answer(incidence, {setsOf("in"), setsOf("notIn")});
  return (selection.flag("only", false) ? answer.only : answer.in).columns;
}

/// {in, notIn, only} by the sets' names, or a list of the dataset's columns. Where none is given, all of
/// them.
std::vector<ColumnId> selectionFrom(const Dataset& dataset, const Json* selection) {
  std::vector<ColumnId> columns;
  if (!selection) {
    for (const ColumnId column : dataset.incidence.columns.ids()) columns.push_back(column);
    return columns;
  }
  if (selection->is_object()) return columnsMatching(dataset.incidence, Fields(*selection));
  for (const Json& column : *selection) {
    if (!column.is_number_unsigned() || column.get<std::uint64_t>() >= dataset.incidence.columns.size()) {
      throw Error(ErrorKind::Usage, "A selection is {in, notIn, only}, or a list of the dataset's columns.");
    }
    columns.push_back(ColumnId{column.get<std::uint32_t>()});
  }
  return columns;
}

}  // namespace

std::string compareSelections(const Request& request) {
  const Dataset dataset = datasetFrom(request.fields.at("dataset"));
  const Comparison comparison =
      compare(dataset, {selectionFrom(dataset, &request.fields.at("first")),
                        selectionFrom(dataset, Fields(request.fields).find("second"))});
  Json json;
  for (const std::uint64_t size : comparison.sizes) json["sizes"].push_back(size);
  json["shared"] = comparison.shared;
  json["notes"] = comparison.notes;
  json["attributes"] = Json::array();
  for (const AttributeComparison& attribute : comparison.attributes) {
    Json& entry = json["attributes"].emplace_back();
    entry["name"] = attribute.name;
    entry["kind"] = attribute.numeric ? "number" : "category";
    if (!attribute.numeric) entry["categories"] = attribute.categories;
    entry["first"] = sideOf(attribute, 0);
    entry["second"] = sideOf(attribute, 1);
    if (!attribute.difference) continue;
    entry["effect"] = attribute.difference->effect;
    putChances(entry, attribute.difference->logP, attribute.logQ);
  }
  return json.dump();
}

}  // namespace linsets::json_api
