#include "json_api/dataset_json.hpp"

#include <nlohmann/json.hpp>

#include "json_api/layout_json.hpp"
#include "model/error.hpp"

namespace linsets::json_api {
namespace {

void requireOfDataset(bool holds, const char* fault) {
  if (!holds) throw Error(ErrorKind::Input, std::string("The dataset is damaged: ") + fault + ".");
}

IdVector<ElementId, std::string> textsOf(const Json& object, const char* key) {
  IdVector<ElementId, std::string> texts;
  static_cast<std::vector<std::string>&>(texts) = Fields(object).texts(key);
  return texts;
}

template <class Item>
Json listOf(const std::vector<Item>& items) {
  Json list = Json::array();
  for (const Item& item : items) list.push_back(item);
  return list;
}

void checkSetSizes(const Incidence& incidence) {
  IdVector<SetId, std::uint64_t> sizes(incidence.sets.size(), 0);
  for (const Column& column : incidence.columns) {
    for (const SetId set : column.sets) sizes[set] += column.size;
  }
  for (const SetId set : sizes.ids()) {
    requireOfDataset(sizes[set] == incidence.sets[set].size, "a set's size is not that of its columns");
  }
}

}  // namespace

Dataset datasetFrom(const Json& json) {
  Dataset dataset{incidenceFrom(json.at("incidence"))};
  checkSetSizes(dataset.incidence);
  const Json* elements = Fields(json).find("elements");
  if (!elements) return dataset;
  dataset.names = textsOf(*elements, "names");
  const std::size_t count = dataset.names.size();
  for (const Json& column : elements->at("column")) {
    requireOfDataset(
        column.is_number_unsigned() && column.get<std::uint64_t>() < dataset.incidence.columns.size(),
        "an element's column is unknown");
    dataset.columnOf.push_back(ColumnId{column.get<std::uint32_t>()});
  }
  requireOfDataset(dataset.columnOf.size() == count, "not every element has a column");
  if (const Json* weights = Fields(*elements).find("weights")) {
    for (const Json& weight : *weights) dataset.weights.push_back(weight.get<std::uint64_t>());
    requireOfDataset(dataset.weights.size() == count, "not every element has a weight");
  }
  IdVector<ColumnId, std::uint64_t> sizes(dataset.incidence.columns.size(), 0);
  for (const ElementId element : dataset.names.ids())
    sizes[dataset.columnOf[element]] += dataset.weightOf(element);
  for (const ColumnId column : sizes.ids()) {
    requireOfDataset(sizes[column] == dataset.incidence.columns[column].size,
                     "a column's size is not that of its elements");
  }
  for (const Json& attribute : elements->at("attributes")) {
    dataset.attributes.push_back({Fields(attribute).text("name", ""), textsOf(attribute, "values")});
    requireOfDataset(dataset.attributes.back().values.size() == count, "an attribute lacks values");
  }
  return dataset;
}

Json toJson(const Dataset& dataset) {
  Json json;
  json["incidence"] = toJson(dataset.incidence);
  Json& elements = json["elements"];
  elements["names"] = listOf(dataset.names);
  elements["column"] = listOf(dataset.columnOf);
  if (!dataset.weights.empty()) elements["weights"] = listOf(dataset.weights);
  Json& attributes = elements["attributes"] = Json::array();
  for (const Attribute& attribute : dataset.attributes) {
    Json& entry = attributes.emplace_back();
    entry["name"] = attribute.name;
    entry["values"] = listOf(attribute.values);
  }
  return json;
}

}  // namespace linsets::json_api
