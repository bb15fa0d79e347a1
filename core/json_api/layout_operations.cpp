#include <nlohmann/json.hpp>

#include "json_api/figure_json.hpp"
#include "json_api/json_api.hpp"
#include "json_api/layout_json.hpp"

namespace linsets::json_api {
namespace {

/// {incidence, options, progress} → the layout. With "progress", each better layout is reported on the way.
std::string layout(const Request& request) {
  const Fields given = Fields(request.fields).child("options");
  plot::Options options{.layout = layoutOptionsFrom(given), .automatic = openChoicesFrom(given, false)};
  options.layout.shouldStop = request.shouldStop;
  if (options.automatic) options.figure = figureOptionsFrom(given);
  Incidence incidence = incidenceFrom(request.fields.at("incidence"));
  fixColors(incidence);
  return toJson(plot::layOutShown(incidence, options, progressFor(request))).dump();
}

}  // namespace

Operations layoutOperations() { return {{"layout", layout}}; }

}  // namespace linsets::json_api
