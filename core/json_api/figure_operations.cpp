#include <nlohmann/json.hpp>

#include "filter/filter.hpp"
#include "fit_height/fit_height.hpp"
#include "json_api/figure_json.hpp"
#include "json_api/json_api.hpp"
#include "json_api/layout_json.hpp"
#include "scene/draw.hpp"

namespace linsets::json_api {
namespace {

/// {incidence, options} → the incidence that is left.
std::string filter(const Request& request) {
  const Fields fields = Fields(request.fields).child("options");
  const filter::FilterOptions options{
      .only = fields.texts("only"),
      .hide = fields.texts("hide"),
      .top = static_cast<std::size_t>(fields.integer("top", 0, 1, 1'000'000'000)),
      .allSets = fields.flag("allSets", false),
      .minColumnSize = static_cast<std::uint64_t>(fields.integer("minColumnSize", 1, 1, 1LL << 53)),
      .showUnassigned = fields.flag("showUnassigned", false)};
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
  const int highest = 1'000'000;
  const double maxHeight = lengthFrom(fields, "maxHeight", highest, 1, highest);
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
