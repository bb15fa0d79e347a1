#include "json_api/layout_json.hpp"

#include <algorithm>
#include <limits>
#include <map>
#include <nlohmann/json.hpp>

#include "gather/spread.hpp"
#include "json_api/option_values.hpp"
#include "model/error.hpp"
#include "model/option_name.hpp"

namespace linsets::json_api {
namespace {

constexpr int kLayoutVersion = 1;
const Names kLinkNames = {"none", "center", "top", "bottom"};
const Names kColumnOrderNames = {"blocks", "gathered", "size", "degree"};
constexpr int kMostInt = std::numeric_limits<int>::max();

void require(bool holds, const char* fault) {
  if (!holds) throw Error(ErrorKind::Input, std::string("The layout or its data is damaged: ") + fault + ".");
}

template <class Id>
Json idsToJson(const std::vector<Id>& ids) {
  Json list = Json::array();
  for (const Id id : ids) list.push_back(indexOf(id));
  return list;
}

bool isIndex(const Json& value) {
  return value.is_number_unsigned() && value.get<std::uint64_t>() <= kMostInt;
}

template <class Id>
std::vector<Id> idsFrom(const Json& list) {
  require(list.is_array(), "a list of indices is missing");
  std::vector<Id> ids;
  ids.reserve(list.size());
  for (const Json& index : list) {
    require(isIndex(index), "an index is out of range");
    ids.push_back(Id{index.get<std::uint32_t>()});
  }
  return ids;
}

std::uint64_t countFrom(const Fields& fields, const char* key) {
  return fields.integer(key, 0, 0, 1LL << 53);
}

Json boundedJson(const Bounded& bounded) {
  Json json;
  json["count"] = bounded.count;
  json["lowerBound"] = bounded.lowerBound;
  json["optimal"] = bounded.optimal();
  return json;
}

Bounded boundedFrom(const Fields& fields) {
  return {static_cast<int>(fields.integer("count", 0, 0, kMostInt)),
          static_cast<int>(fields.integer("lowerBound", 0, 0, kMostInt))};
}

Json choiceJson(const ColumnChoice& choice) {
  Json json;
  json["among"] = choice.among;
  json["largest"] = choice.largest;
  json["minDegree"] = choice.minDegree;
  json["maxDegree"] = choice.maxDegree;
  json["minSize"] = choice.minSize;
  return json;
}

ColumnChoice columnChoiceFrom(const Fields& fields) {
  return {countFrom(fields, "among"), fields.flag("largest", false),
          static_cast<int>(fields.integer("minDegree", 0, 0, kMostInt)),
          static_cast<int>(fields.integer("maxDegree", 0, 0, kMostInt)), countFrom(fields, "minSize")};
}

Json placedJson(const PlacedSet& placed, const Incidence& incidence) {
  Json json;
  json["set"] = incidence.sets[placed.set].name;
  json["color"] = placed.color;
  json["link"] = nameOf(placed.link, kLinkNames);
  json["range"] = Json::array({placed.range.first, placed.range.last});
  if (placed.hatch != 0) json["hatch"] = placed.hatch;
  return json;
}

bool isColor(const std::string& text) {
  return text.size() == 7 && text[0] == '#' &&
         text.find_first_not_of("0123456789abcdefABCDEF", 1) == std::string::npos;
}

std::vector<Row> rowsFrom(const Json& json, const Layout& layout) {
  std::map<std::string, SetId> unplaced;
  const auto columns = columnsOfSets(layout.incidence);
  for (const SetId set : columns.ids()) {
    if (!columns[set].empty()) unplaced[layout.incidence.sets[set].name] = set;
  }
  std::vector<Row> rows;
  for (const Json& row : json) {
    require(row.is_array() && !row.empty(), "a row is empty");
    rows.emplace_back();
    for (const Json& entry : row) {
      const Fields fields(entry);
      const auto set = unplaced.find(fields.text("set", ""));
      require(set != unplaced.end(), "a row names an unknown, empty or repeated set");
      const auto ends = idsFrom<ColumnId>(entry.at("range"));
      require(ends.size() == 2 && indexOf(std::max(ends[0], ends[1])) < layout.incidence.columns.size() &&
                  (layout.circular || ends[0] <= ends[1]),
              "a range lies outside the columns");
      rows.back().push_back({.set = set->second,
                             .range = {static_cast<int>(ends[0]), static_cast<int>(ends[1])},
                             .link = fields.choice("link", Link::None, kLinkNames),
                             .color = fields.text("color", ""),
                             .hatch = static_cast<int>(fields.integer("hatch", 0, 0, kMostInt))});
      require(isColor(rows.back().back().color), "a colour is not of the form #rrggbb");
      unplaced.erase(set);
    }
  }
  require(unplaced.empty(), "a set is in no row");
  return rows;
}

/// "SET=W". A name may hold "=", so the last one counts.
SetWeight setWeightFrom(const std::string& text) {
  const std::size_t equals = text.rfind('=');
  const std::string digits = equals == std::string::npos ? "" : text.substr(equals + 1);
  if (digits.empty() || digits.size() > 9 || digits.find_first_not_of("0123456789") != std::string::npos) {
    throw Error(ErrorKind::Usage, optionName("setWeight") +
                                      " takes a set and a whole number, as in A=3, not \"" + text + "\".");
  }
  int weight = 0;
  for (const char digit : digits) weight = 10 * weight + (digit - '0');
  return {text.substr(0, equals), weight};
}

std::vector<ColumnId> pinnedOrderFrom(const Json& list) {
  if (list.is_array() && std::all_of(list.begin(), list.end(), isIndex)) return idsFrom<ColumnId>(list);
  throw Error(ErrorKind::Usage,
              optionName("pinnedOrder") + " must be a list of column numbers, counted from 0.");
}

}  // namespace

Json toJson(const Incidence& incidence) {
  Json json;
  Json& sets = json["sets"] = Json::array();
  for (const SetSummary& set : incidence.sets) {
    Json& entry = sets.emplace_back();
    entry["name"] = set.name;
    entry["size"] = set.size;
    if (!set.label.empty()) entry["label"] = set.label;
    for (const auto& [name, value] : set.attributes) entry["attributes"][name] = value;
    const bool inPlace = set.colorIndex + 1 == static_cast<int>(sets.size());
    if (set.colorIndex >= 0 && !inPlace) entry["colorIndex"] = set.colorIndex;
  }
  if (!incidence.elementNoun.empty()) json["elementNoun"] = incidence.elementNoun;
  Json& columns = json["columns"] = Json::array();
  for (const Column& column : incidence.columns) {
    Json& entry = columns.emplace_back();
    entry["sets"] = idsToJson(column.sets);
    entry["size"] = column.size;
    entry["names"] = column.names;
    entry["sources"] = idsToJson(column.sources);
  }
  json["hidden"]["sets"] = incidence.hidden.sets;
  json["hidden"]["columns"] = incidence.hidden.columns;
  json["hidden"]["elements"] = incidence.hidden.elements;
  if (incidence.hidden.choice.among > 0) json["columnChoice"] = choiceJson(incidence.hidden.choice);
  return json;
}

Incidence incidenceFrom(const Json& json) {
  Incidence incidence;
  for (const Json& set : json.at("sets")) {
    const Fields fields(set);
    SetSummary summary{set.at("name").get<std::string>(), countFrom(fields, "size"),
                       fields.text("label", "")};
    if (const Json* attributes = fields.find("attributes")) {
      require(attributes->is_object(), "a set's attributes are not an object");
      for (auto attribute = attributes->begin(); attribute != attributes->end(); ++attribute)
        summary.attributes.emplace_back(attribute.key(), attribute->get<std::string>());
    }
    summary.colorIndex = static_cast<int>(fields.integer("colorIndex", -1, 0, kMostColoredSets - 1));
    incidence.sets.push_back(std::move(summary));
  }
  incidence.elementNoun = Fields(json).text("elementNoun", "");
  for (const Json& entry : json.at("columns")) {
    Column column{.sets = idsFrom<SetId>(entry.at("sets")),
                  .size = countFrom(Fields(entry), "size"),
                  .names = Fields(entry).texts("names"),
                  .sources = idsFrom<ColumnId>(entry.at("sources"))};
    for (std::size_t i = 0; i < column.sets.size(); ++i) {
      require(
          indexOf(column.sets[i]) < incidence.sets.size() && (i == 0 || column.sets[i - 1] < column.sets[i]),
          "a column's sets are unknown or out of order");
    }
    incidence.columns.push_back(std::move(column));
  }
  const Fields hidden = Fields(json).child("hidden");
  incidence.hidden = {countFrom(hidden, "sets"), countFrom(hidden, "columns"), countFrom(hidden, "elements"),
                      columnChoiceFrom(Fields(json).child("columnChoice"))};
  return incidence;
}

Json toJson(const Layout& layout) {
  Json json = toJson(layout.incidence);
  json["format"] = "linsets-layout";
  json["version"] = kLayoutVersion;
  json["style"] = nameOf(layout.style, kStyleNames);
  if (layout.automatic) json["automatic"] = true;
  json["circular"] = layout.circular;
  json["maxPerRow"] = layout.maxPerRow > 0 ? Json(layout.maxPerRow) : Json();
  Json& rows = json["rows"] = Json::array();
  for (const Row& row : layout.rows) {
    Json& entries = rows.emplace_back(Json::array());
    for (const PlacedSet& placed : row) entries.push_back(placedJson(placed, layout.incidence));
  }
  Json& emptySets = json["emptySets"] = Json::array();
  const auto columns = columnsOfSets(layout.incidence);
  for (const SetId set : columns.ids()) {
    if (columns[set].empty()) emptySets.push_back(layout.incidence.sets[set].name);
  }
  json["blocks"] = boundedJson(layout.blocks);
  if (layout.weightedBlocks) json["weightedBlocks"] = boundedJson(*layout.weightedBlocks);
  json["columnOrder"] = nameOf(layout.columnOrder, kColumnOrderNames);
  json["spread"] = layout.spread;
  json["rowCount"] = boundedJson(layout.rowCount);
  json["rowCountForOrder"] = boundedJson(Bounded{layout.rowCount.count, layout.rowBoundForOrder});
  json["timedOut"] = layout.timedOut;
  json["ms"]["order"] = layout.ms.order;
  json["ms"]["pack"] = layout.ms.pack;
  json["ms"]["total"] = layout.ms.total;
  return json;
}

Layout layoutFrom(const Json& json) {
  const Fields fields(json);
  require(fields.text("format", "") == "linsets-layout", "its format is not \"linsets-layout\"");
  if (fields.integer("version", 0, 1, kMostInt) > kLayoutVersion) {
    throw Error(ErrorKind::Input, "This layout comes from a newer LinSets.zip. Update to open it.");
  }
  Layout layout;
  layout.style = fields.choice("style", layout.style, kStyleNames);
  layout.automatic = fields.flag("automatic", false);
  layout.circular = fields.flag("circular", false);
  layout.maxPerRow = static_cast<int>(fields.integer("maxPerRow", 0, 1, kMostInt));
  layout.incidence = incidenceFrom(json);
  layout.rows = rowsFrom(json.at("rows"), layout);
  layout.blocks = boundedFrom(fields.child("blocks"));
  if (fields.find("weightedBlocks") != nullptr)
    layout.weightedBlocks = boundedFrom(fields.child("weightedBlocks"));
  layout.columnOrder = fields.choice("columnOrder", layout.columnOrder, kColumnOrderNames);
  layout.spread = gather::spreadOf(Matrix(layout.incidence), gather::widthsOf(layout.incidence),
                                   firstIndices(countOf(layout.incidence.columns)), layout.circular);
  layout.rowCount = boundedFrom(fields.child("rowCount"));
  layout.rowBoundForOrder = boundedFrom(fields.child("rowCountForOrder")).lowerBound;
  layout.timedOut = fields.flag("timedOut", false);
  const Fields ms = fields.child("ms");
  layout.ms = {ms.number("order", 0, 0, 1e15), ms.number("pack", 0, 0, 1e15), ms.number("total", 0, 0, 1e15)};
  return layout;
}

LayoutOptions layoutOptionsFrom(const Fields& options) {
  const OptionValues given(options, "layout");
  LayoutOptions read;
  // The JSON API's callers deal with "auto", which is no style of a layout.
  if (options.text("style", "auto") != "auto") given.read("style", read.style);
  given.read("maxPerRow", read.maxPerRow);
  given.read("solver", read.solver);
  given.read("timeLimit", read.timeLimit);
  given.read("seed", read.seed);
  given.read("rowOrder", read.rowOrder);
  given.read("tieSearch", read.tieSearch);
  given.read("circular", read.circular);
  given.read("keepTogether", read.keepTogether);
  given.read("columnOrder", read.columnOrder);
  given.read("extraBlocks", read.extraBlocks);
  given.read("setOrder", read.setOrder);
  std::vector<std::string> weights;
  given.read("setWeight", weights);
  for (const std::string& weight : weights) read.setWeights.push_back(setWeightFrom(weight));
  if (const Json* order = options.find("pinnedOrder")) read.pinnedOrder = pinnedOrderFrom(*order);
  return read;
}

}  // namespace linsets::json_api
