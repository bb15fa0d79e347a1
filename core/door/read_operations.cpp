#include <algorithm>
#include <map>
#include <nlohmann/json.hpp>

#include "door/door.hpp"
#include "door/layout_json.hpp"
#include "model/error.hpp"

namespace linsets::door {
namespace {

std::vector<std::string> split(std::string_view text, std::string_view marks) {
  std::vector<std::string> parts(1);
  for (const char c : text) {
    if (marks.find(c) == std::string_view::npos)
      parts.back() += c;
    else
      parts.emplace_back();
  }
  return parts;
}

std::string read(const Request& request) {
  SetSystem system;
  std::map<std::string, ElementId> ids;
  const auto add = [&](std::size_t set, const std::string& name) {
    if (!ids.count(name)) ids[name] = system.elements.add(name);
    system.sets.data()[set].elements.push_back(ids[name]);
  };
  const std::string_view text = request.bytes;
  const bool tabs = text.find('\t') != std::string_view::npos;
  const char* shape = text.starts_with('{') ? "json" : tabs ? "gmt" : "matrix";
  if (text.starts_with('{')) {
    const auto sets = nlohmann::ordered_json::parse(text, nullptr, false);
    if (!sets.is_object()) throw Error(ErrorKind::Input, "The file is not valid JSON.");
    for (const auto& [name, elements] : sets.items()) {
      system.sets.push_back({name});
      for (const auto& e : elements)
        add(system.sets.size() - 1, e.is_string() ? e.get<std::string>() : e.dump());
    }
  } else {
    for (const std::string& line : split(text, "\r\n")) {
      if (line.empty()) continue;
      const auto cells = split(line, tabs ? "\t" : ",;");
      const bool header = system.sets.empty();
      if (tabs) system.sets.push_back({cells[0]});
      for (std::size_t i = tabs ? 2 : 1; i < cells.size(); ++i) {
        if (tabs && !cells[i].empty()) add(system.sets.size() - 1, cells[i]);
        if (!tabs && header) system.sets.push_back({cells[i]});
        if (!tabs && !header && cells[i] == "1" && i <= system.sets.size()) add(i - 1, cells[0]);
      }
    }
  }
  if (system.sets.empty()) throw Error(ErrorKind::Input, "The file holds no sets.");
  for (Set& set : system.sets) {
    std::sort(set.elements.begin(), set.elements.end());
    set.elements.erase(std::unique(set.elements.begin(), set.elements.end()), set.elements.end());
  }
  const MergedElements merged = mergeElements(system);
  Json json = {{"shape", shape}, {"notes", Json::array()}, {"incidence", toJson(merged.incidence)}};
  Json& elements = json["elements"];
  elements["names"] = elements["column"] = elements["attributes"] = Json::array();
  for (const ElementId element : system.elements.ids()) {
    elements["names"].push_back(system.elements[element]);
    elements["column"].push_back(indexOf(merged.columnOf[element]));
  }
  return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

}  // namespace

Operations readOperations() { return {{"read", read}}; }

}  // namespace linsets::door
