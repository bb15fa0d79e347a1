#include "json_api/sources_json.hpp"

#include <nlohmann/json.hpp>

#include "json_api/fields.hpp"

namespace linsets::json_api {

std::vector<read::Source> sourcesFrom(const Request& request) {
  std::vector<read::Source> sources;
  std::string_view rest = request.bytes;
  for (const Json& file : request.fields.at("files")) {
    const Fields fields(file);
    const auto size =
        static_cast<std::size_t>(fields.integer("size", 0, 0, static_cast<long long>(rest.size())));
    sources.push_back({fields.text("name", "input"), rest.substr(0, size), {}, fields.flag("hidden", false)});
    if (fields.find("sheet")) sources.back().sheet = fields.text("sheet", "");
    sources.back().notes = fields.texts("notes");
    rest.remove_prefix(size);
  }
  return sources;
}

}  // namespace linsets::json_api
