#pragma once

#include "filter/filter.hpp"
#include "json_api/fields.hpp"
#include "json_api/json_api.hpp"
#include "scene/figure_options.hpp"
#include "scene/scene.hpp"

namespace linsets::json_api {

/// The Scene of web/render/scene.ts.
Json toJson(const scene::Scene& scene);

scene::FigureOptions figureOptionsFrom(const Fields& options);
filter::FilterOptions filterOptionsFrom(const Fields& options);

}  // namespace linsets::json_api
