#pragma once

#include "json_api/fields.hpp"
#include "json_api/json_api.hpp"
#include "plot/plot.hpp"

namespace linsets::json_api {

/// The Scene of web/render/scene.ts.
Json toJson(const scene::Scene& scene);
/// Marks of three kinds: "polygon" and "line" with lists `x` and `y`, and "text" with its anchor at `x` and
/// `y`.
Json flatMarksOf(const scene::Scene& scene);

scene::FigureOptions figureOptionsFrom(const Fields& options);
filter::FilterOptions filterOptionsFrom(const Fields& options);

/// What the style "auto" may choose, or nothing for another style. `byDefault` says whether a missing style
/// is "auto".
std::optional<plot::OpenChoices> openChoicesFrom(const Fields& options, bool byDefault);

/// Reports each better layout, if the request has "progress".
LayoutProgress progressFor(const Request& request);

}  // namespace linsets::json_api
