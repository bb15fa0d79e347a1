#include <vector>

#include "read/json/json_sets.hpp"
#include "read/limits.hpp"

namespace linsets::read {
namespace {

bool allOfKind(JsonValue values, JsonKind kind) {
  for (const JsonValue value : values) {
    if (value.kind() != kind) return false;
  }
  return !values.empty();
}

void addCount(Table& table, std::string_view region, std::string_view count) {
  const std::size_t item = table.size();
  table.addCell(region);
  table.addCell(count);
  table.endRow(item);
}

/// Regions as venn.js has them. Records that have a name are elements, whatever their size.
std::optional<Table> tableOfRegions(JsonValue records) {
  Table table;
  addCount(table, "sets", "count");
  for (const JsonValue record : records) {
    const auto sets = record.find("sets");
    const auto size = record.find("size");
    if (!sets || !sets->isArray() || !size || record.find("name") || record.find("id")) return {};
    std::string region;
    for (const JsonValue set : *sets) region.append(region.empty() ? "" : "&").append(set.text());
    addCount(table, region, size->text());
  }
  return table;
}

std::optional<Table> tableOfRecords(JsonValue records, const Report& report) {
  NameIndex keys;
  std::size_t count = 0;
  for (const JsonValue record : records) {
    ++count;
    for (const JsonValue field : record) {
      if (!field.isScalar() || field.key().empty()) return {};
      if (keys.find(field.key()) == NameIndex::kAbsent) keys.add(field.key());
    }
  }
  if (keys.size() == 0) return {};
  if (count > kMostJsonValues / keys.size()) {
    report.refuse({"The records make a table of more than ", kMostJsonValues,
                   R"( cells. Write them as {"set": ["element"]}.)"});
  }
  Table table;
  for (std::uint32_t key = 0; key < keys.size(); ++key) table.addCell(keys[key]);
  table.endRow(0);
  std::size_t item = 0;
  std::vector<std::string_view> cells;
  for (const JsonValue record : records) {
    cells.assign(keys.size(), {});
    for (const JsonValue field : record) cells[keys.find(field.key())] = field.text();
    for (const std::string_view cell : cells) table.addCell(cell);
    table.endRow(++item);
  }
  return table;
}

}  // namespace

std::optional<Table> tableOfJson(JsonValue root, const Report& report) {
  if (root.isObject() && allOfKind(root, JsonKind::Number)) {
    Table table;
    addCount(table, "sets", "count");
    for (const JsonValue region : root) addCount(table, region.key(), region.text());
    return table;
  }
  if (!root.isArray() || !allOfKind(root, JsonKind::Object)) return {};
  if (auto regions = tableOfRegions(root)) return regions;
  return tableOfRecords(root, report);
}

}  // namespace linsets::read
