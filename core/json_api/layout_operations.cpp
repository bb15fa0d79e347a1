#include <nlohmann/json.hpp>

#include "json_api/json_api.hpp"
#include "json_api/layout_json.hpp"
#include "pipeline/pipeline.hpp"

namespace linsets::json_api {
namespace {

/// {incidence, options, progress} → the layout. With "progress", each better layout is reported on the way.
std::string layout(const Request& request) {
  const Fields fields(request.fields);
  LayoutProgress report;
  if (request.progress && fields.flag("progress", false)) {
    report = [&](const Layout& better) { request.progress(toJson(better).dump()); };
  }
  const LayoutOptions options = layoutOptionsFrom(fields.child("options"));
  return toJson(layOut(incidenceFrom(request.fields.at("incidence")), options, report)).dump();
}

}  // namespace

Operations layoutOperations() { return {{"layout", layout}}; }

}  // namespace linsets::json_api
