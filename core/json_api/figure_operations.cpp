#include <nlohmann/json.hpp>

#include "filter/filter.hpp"
#include "fit_height/fit_height.hpp"
#include "json_api/figure_json.hpp"
#include "json_api/json_api.hpp"
#include "json_api/layout_json.hpp"
#include "json_api/option_values.hpp"
#include "scene/draw.hpp"

namespace linsets::json_api {
namespace {

/// {incidence, options} → the incidence that is left.
std::string filter(const Request& request) {
  const filter::FilterOptions options = filterOptionsFrom(Fields(request.fields).child("options"));
  return toJson(filter::apply(incidenceFrom(request.fields.at("incidence")), options)).dump();
}

/// {layout, options} → the scene.
std::string draw(const Request& request) {
  const scene::FigureOptions options = figureOptionsFrom(Fields(request.fields).child("options"));
  return toJson(scene::draw(layoutFrom(request.fields.at("layout")), options)).dump();
}

/// {incidence, maxHeight, layoutOptions, figureOptions} → {fits, maxHeight, layout, scene}.
std::string fit(const Request& request) {
  const Fields fields(request.fields);
  double maxHeight = 1e6;
  OptionValues(fields, "fit").read("maxHeight", maxHeight);
  const fit_height::Fit found = fit_height::fitHeight(
      incidenceFrom(request.fields.at("incidence")), layoutOptionsFrom(fields.child("layoutOptions")),
      figureOptionsFrom(fields.child("figureOptions")), maxHeight);
  Json json;
  json["fits"] = found.fits;
  json["maxHeight"] = maxHeight;
  json["layout"] = toJson(found.layout);
  json["scene"] = toJson(found.scene);
  return json.dump();
}

}  // namespace

Operations figureOperations() { return {{"filter", filter}, {"draw", draw}, {"fit", fit}}; }

}  // namespace linsets::json_api
