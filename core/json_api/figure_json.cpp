#include "json_api/figure_json.hpp"

#include <cmath>
#include <nlohmann/json.hpp>

#include "scene/flat_marks.hpp"

namespace linsets::json_api {
namespace {

using namespace scene;

const Names kAnchorNames = {"start", "middle", "end"};
const Names kPlacementNames = {"margin", "block", "link", "beside", "callout", "key"};
const Names kOrientationNames = {"horizontal", "vertical", "circular"};
const Names kArrangementNames = {"paper", "bars", "scale", "bands", "pairwise"};
const Names kLayerNames = {"heading", "tracks", "highlights", "guides", "header",
                           "sets",    "panels", "key",        "notes"};

// Rounding keeps the SVG short, and hides the last bits in which platforms' sines differ.
void put(Json& json, const char* key, double value, double steps = 100) {
  json[key] = std::round(value * steps) / steps + 0.0;
}

Json write(const Point& point) {
  Json json;
  put(json, "x", point.x);
  put(json, "y", point.y);
  return json;
}

Json write(const scene::Box& box) {
  Json json = write(Point{box.x, box.y});
  put(json, "width", box.width);
  put(json, "height", box.height);
  return json;
}

Json write(const Sector& sector) {
  Json json = write(sector.center);
  put(json, "inner", sector.inner);
  put(json, "outer", sector.outer);
  put(json, "start", sector.start, 1000);
  put(json, "end", sector.end, 1000);
  return json;
}

Json write(const Shape& shape) {
  Json json = write(shape.box);
  if (shape.sector) json["sector"] = write(*shape.sector);
  return json;
}

Json write(const Line& line) {
  Json json;
  json["from"] = write(line.from);
  json["to"] = write(line.to);
  return json;
}

Json write(const Text& text) {
  Json json;
  Json& lines = json["lines"] = Json::array();
  for (const TextLine& line : text.lines) lines.emplace_back(write(line.at))["text"] = line.text;
  json["box"] = write(text.box);
  json["pivot"] = write(text.pivot);
  put(json, "angle", text.angle);
  put(json, "size", text.size);
  json["anchor"] = nameOf(text.anchor, kAnchorNames);
  json["color"] = text.color;
  if (text.bold) json["bold"] = true;
  if (text.italic) json["italic"] = true;
  if (text.plate) json["plate"] = true;
  return json;
}

Json write(const Block& block) {
  Json json = write(block.shape);
  json["first"] = block.columns.first;
  json["last"] = block.columns.last;
  if (block.row >= 0) json["row"] = block.row;
  return json;
}

Json write(const ColumnLabel& label) {
  Json json = write(label.text);
  json["column"] = label.column;
  return json;
}

Json write(const Dot& dot) {
  Json json = write(dot.center);
  put(json, "radius", dot.radius);
  json["color"] = dot.color;
  return json;
}

Json write(const KeyEntry& entry) {
  Json json;
  json["set"] = entry.set;
  json["swatch"] = write(entry.swatch);
  if (entry.number) json["number"] = write(*entry.number);
  json["name"] = write(entry.name);
  return json;
}

Json write(const DrawnSet& set);

template <class Item>
Json write(const std::vector<Item>& items) {
  Json list = Json::array();
  for (const Item& item : items) list.push_back(write(item));
  return list;
}

Json write(const DrawnSet& set) {
  Json json;
  json["name"] = set.name;
  json["shownAs"] = set.shownAs;
  json["color"] = set.color;
  json["hatch"] = set.hatch;
  json["row"] = set.row;
  json["blocks"] = write(set.blocks);
  json["links"] = write(set.links);
  json["placement"] = nameOf(set.placement, kPlacementNames);
  json["leaders"] = write(set.leaders);
  if (set.label) json["label"] = write(*set.label);
  if (set.count) json["count"] = write(*set.count);
  return json;
}

Json writeShape(const Mark& mark) {
  Json json;
  if (const auto* rectangle = std::get_if<Rectangle>(&mark.shape)) {
    json = write(rectangle->box);
    json["kind"] = "rectangle";
    if (rectangle->radius > 0) put(json, "radius", rectangle->radius);
  } else if (const auto* path = std::get_if<Path>(&mark.shape)) {
    json["kind"] = "path";
    json["lines"] = write(path->lines);
    if (path->sector) json["sector"] = write(*path->sector);
  } else if (const auto* circle = std::get_if<Circle>(&mark.shape)) {
    json = write(circle->center);
    json["kind"] = "circle";
    put(json, "radius", circle->radius);
  } else {
    json = write(std::get<Text>(mark.shape));
    json["kind"] = "text";
  }
  return json;
}

Json writeFlatShape(const Mark& mark) {
  Json json;
  if (const auto* text = std::get_if<Text>(&mark.shape)) {
    json = write(*text);
    for (const char* key : {"lines", "box", "pivot"}) json.erase(key);
    json.update(write(text->pivot));
    json["text"] = text->lines.front().text;
    json["kind"] = "text";
    return json;
  }
  json["kind"] = mark.paint.fill.empty() ? "line" : "polygon";
  for (const Point point : std::get<Path>(mark.shape).lines.front()) {
    const Json rounded = write(point);
    for (const char* key : {"x", "y"}) json[key].push_back(rounded.at(key));
  }
  return json;
}

/// Adds the mark's paint and meaning to its shape.
Json write(const Mark& mark, const Scene& scene, Json json) {
  json["layer"] = nameOf(mark.layer, kLayerNames);
  json["role"] = mark.role;
  if (!mark.paint.fill.empty()) json["fill"] = mark.paint.fill;
  if (mark.paint.hatch > 0) json["hatch"] = mark.paint.hatch;
  if (!mark.paint.stroke.empty()) {
    json["stroke"] = mark.paint.stroke;
    put(json, "strokeWidth", mark.paint.strokeWidth);
  }
  if (mark.set >= 0) json["set"] = scene.sets[mark.set].name;
  if (mark.column >= 0) json["column"] = mark.column;
  return json;
}

}  // namespace

Json flatMarksOf(const Scene& scene) {
  Json marks = Json::array();
  for (const Mark& mark : flatMarks(scene)) marks.push_back(write(mark, scene, writeFlatShape(mark)));
  return marks;
}

Json toJson(const Scene& scene) {
  Json json;
  put(json, "width", scene.width);
  put(json, "height", scene.height);
  json["unit"] = scene.physical ? "mm" : "px";
  json["orientation"] = nameOf(scene.orientation, kOrientationNames);
  json["title"] = scene.title;
  json["description"] = scene.description;
  json["background"] = scene.background;
  json["guideColor"] = scene.guideColor;
  json["trackColor"] = scene.trackColor;
  if (scene.heading) json["heading"] = write(*scene.heading);
  json["header"] = write(scene.header);
  json["plot"] = write(scene.plot);
  json["columns"] = write(scene.columns);
  json["rows"] = write(scene.rows);
  json["tracks"] = write(scene.tracks);
  json["guides"] = write(scene.guides);
  json["columnLabels"] = write(scene.columnLabels);
  json["dots"] = write(scene.dots);
  json["sets"] = write(scene.sets);
  json["key"] = write(scene.key);
  json["notes"] = write(scene.notes);
  Json& marks = json["marks"] = Json::array();
  for (const Mark& mark : scene.marks) marks.push_back(write(mark, scene, writeShape(mark)));
  json["fontFamily"] = scene.fontFamily;
  put(json, "printScale", scene.printScale, 1e6);
  json["arrangement"] = nameOf(scene.arrangement, kArrangementNames);
  json["choice"] = scene.choice;
  json["advice"] = scene.advice;
  json["readableColumns"] = scene.readableColumns;
  for (const scene::PairCell& cell : scene.pairs) {
    Json& entry = json["pairs"].emplace_back();
    entry["row"] = cell.row;
    entry["column"] = cell.column;
    entry["description"] = cell.description;
  }
  return json;
}

}  // namespace linsets::json_api
