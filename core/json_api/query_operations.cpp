#include <limits>
#include <nlohmann/json.hpp>

#include "json_api/json_api.hpp"
#include "json_api/layout_json.hpp"
#include "query/meetings.hpp"
#include "query/query.hpp"

namespace linsets::json_api {
namespace {

Json matchesJson(const query::Matches& matches) {
  Json json;
  json["count"] = matches.count;
  json["columns"] = matches.columns;
  return json;
}

/// {incidence, in, notIn, shown} → {in, only, onlyAmongShown, alsoIn}
std::string ask(const Request& request) {
  const auto sets = [&](const char* key) { return request.fields.at(key).get<std::vector<SetId>>(); };
  const query::Answer answer = query::answer(incidenceFrom(request.fields.at("incidence")),
                                             {sets("in"), sets("notIn"), sets("shown")});
  Json json;
  json["in"] = matchesJson(answer.in);
  json["only"] = matchesJson(answer.only);
  json["onlyAmongShown"] = matchesJson(answer.onlyAmongShown);
  Json& alsoIn = json["alsoIn"] = Json::array();
  for (const query::Overlap& overlap : answer.alsoIn) {
    Json entry;
    entry["set"] = indexOf(overlap.set);
    entry["count"] = overlap.count;
    alsoIn.push_back(entry);
  }
  return json.dump();
}

/// {incidence, first, count} → for each of those sets, the sets that it meets
std::string meetings(const Request& request) {
  constexpr int kMost = std::numeric_limits<int>::max();
  const Fields fields(request.fields);
  const auto table =
      query::meetings(incidenceFrom(request.fields.at("incidence")), fields.integer("first", 0, 0, kMost),
                      fields.integer("count", kMost, 0, kMost));
  return Json(table).dump();
}

}  // namespace

Operations queryOperations() { return {{"query", ask}, {"meetings", meetings}}; }

}  // namespace linsets::json_api
