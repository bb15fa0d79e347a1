#pragma once

#include "json_api/fields.hpp"
#include "json_api/json_api.hpp"
#include "scene/figure_options.hpp"
#include "scene/scene.hpp"

namespace linsets::json_api {

/// The Scene of web/render/scene.ts.
Json toJson(const scene::Scene& scene);

/// Reads the FigureOptions of web/options/figure.ts.
scene::FigureOptions figureOptionsFrom(const Fields& options);

/// A length in pixels, from a number or from text such as "180mm".
double lengthFrom(const Fields& options, const char* key, double fallback, int least, int most);

}  // namespace linsets::json_api
