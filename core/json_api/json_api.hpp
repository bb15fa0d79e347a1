#pragma once

#include <functional>
#include <nlohmann/json_fwd.hpp>
#include <string>
#include <string_view>
#include <vector>

/// The one way into the core from JavaScript: JSON in, JSON out, and no state between calls.
namespace linsets::json_api {

using Json = nlohmann::json;

/// Receives JSON reports while an operation runs.
using Progress = std::function<void(std::string_view)>;

/// Polled by long operations. Once it returns true, they end as at their time limit.
using ShouldStop = std::function<bool()>;

struct Request {
  const Json& fields;
  std::string_view bytes;  ///< Raw data beside the JSON, such as the files to read.
  const Progress& progress;
  ShouldStop shouldStop;
};

struct Operation {
  std::string_view name;
  std::string (*run)(const Request&);  ///< Returns the result as JSON text, or throws.
};

using Operations = std::vector<Operation>;

Operations readOperations();
Operations layoutOperations();
Operations figureOperations();
Operations queryOperations();
Operations statisticsOperations();
Operations editOperations();
Operations studyOperations();

/// All but the study's.
Operations diagramOperations();
Operations allOperations();

/// Runs the operation that the request's "op" names. Returns {"result": ...} or
/// {"error": {"kind", "message"}}, and never throws.
std::string call(const Operations& operations, std::string_view request, std::string_view bytes = {},
                 const Progress& progress = {}, const ShouldStop& shouldStop = {});

}  // namespace linsets::json_api
