#include <nlohmann/json.hpp>

#include "json_api/binding_options.hpp"
#include "json_api/dataset_json.hpp"
#include "json_api/figure_json.hpp"
#include "json_api/json_api.hpp"
#include "json_api/layout_json.hpp"
#include "json_api/option_values.hpp"
#include "json_api/spelling.hpp"
#include "scene/draw.hpp"

namespace linsets::json_api {
namespace {

std::optional<Dataset> optionalDataset(const Request& request) {
  const Json* dataset = Fields(request.fields).find("dataset");
  return dataset ? std::optional(datasetFrom(*dataset)) : std::nullopt;
}

/// With "flat", the scene has its marks as polygons, lines and text too.
Json sceneFor(const Request& request, scene::Scene scene) {
  scene.advice = respell(std::move(scene.advice), spellingOf(request.fields));
  Json json = toJson(scene);
  if (Fields(request.fields).flag("flat", false)) json["flatMarks"] = flatMarksOf(scene);
  return json;
}

Json plotFor(const Request& request, plot::Plot plot) {
  Json json;
  json["fits"] = plot.fits;
  json["notes"] = respell(std::move(plot.notes), spellingOf(request.fields));
  json["layout"] = toJson(plot.layout);
  json["scene"] = sceneFor(request, std::move(plot.scene));
  return json;
}

/// {incidence, options} → the incidence that is left.
std::string filter(const Request& request) {
  const filter::FilterOptions options = filterOptionsFrom(Fields(request.fields).child("options"));
  return toJson(filter::apply(incidenceFrom(request.fields.at("incidence")), options)).dump();
}

/// {layout, options, dataset?} → the scene.
std::string draw(const Request& request) {
  const scene::FigureOptions options = figureOptionsFrom(Fields(request.fields).child("options"));
  Layout layout = layoutFrom(request.fields.at("layout"));
  fixColors(layout.incidence);
  const auto data = optionalDataset(request);
  return sceneFor(request, scene::draw(layout, options, data ? &*data : nullptr)).dump();
}

/// {incidence, maxHeight, layoutOptions, figureOptions, dataset?} → {fits, maxHeight, layout, scene, notes}.
std::string fit(const Request& request) {
  const Fields fields(request.fields);
  plot::Options options{.layout = layoutOptionsFrom(fields.child("layoutOptions")),
                        .automatic = openChoicesFrom(fields.child("layoutOptions"), false),
                        .figure = figureOptionsFrom(fields.child("figureOptions")),
                        .maxHeight = 1e6};
  OptionValues(fields, "fit").read("maxHeight", options.maxHeight);
  options.layout.shouldStop = request.shouldStop;
  Incidence incidence = incidenceFrom(request.fields.at("incidence"));
  fixColors(incidence);
  const auto data = optionalDataset(request);
  Json json = plotFor(request, plot::plotShown(incidence, options, data ? &*data : nullptr));
  json["maxHeight"] = options.maxHeight;
  return json.dump();
}

/// {dataset, options, progress} → {fits, layout, scene, notes}.
std::string plot(const Request& request) {
  const Fields given = Fields(request.fields).child("options");
  plot::Options options{.filter = filterOptionsFrom(given),
                        .layout = layoutOptionsFrom(given),
                        .figure = figureOptionsFrom(given)};
  OptionValues(given, "fit").read("maxHeight", options.maxHeight);
  options.layout.shouldStop = request.shouldStop;
  // A greatest height chooses among the four styles, unless the automatic one is asked for by name.
  options.automatic = openChoicesFrom(given, options.maxHeight == 0);
  const Dataset data = datasetFrom(request.fields.at("dataset"));
  return plotFor(request, plot::plot(data, options, progressFor(request))).dump();
}

}  // namespace

LayoutProgress progressFor(const Request& request) {
  if (!request.progress || !Fields(request.fields).flag("progress", false)) return {};
  return [&request](const Layout& better) { request.progress(toJson(better).dump()); };
}

Operations figureOperations() {
  return {{"filter", filter}, {"draw", draw}, {"fit", fit}, {"plot", plot}, {"options", bindingOptions}};
}

}  // namespace linsets::json_api
