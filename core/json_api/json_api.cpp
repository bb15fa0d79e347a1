#include "json_api/json_api.hpp"

#include <new>
#include <nlohmann/json.hpp>

#include "json_api/spelling.hpp"
#include "model/error.hpp"

namespace linsets::json_api {
namespace {

std::string failure(const char* kind, const std::string& message) {
  const Json error = {{"error", {{"kind", kind}, {"message", message}}}};
  return error.dump(-1, ' ', false, Json::error_handler_t::replace);
}

const char* errorName(ErrorKind kind) {
  switch (kind) {
    case ErrorKind::Input:
      return "input";
    case ErrorKind::Usage:
      return "usage";
    case ErrorKind::Impossible:
      return "impossible";
    case ErrorKind::Solver:
      break;
  }
  return "solver";
}

std::string run(const Operations& operations, const Request& request) {
  const std::string name = request.fields.at("op");
  for (const Operation& operation : operations) {
    if (operation.name == name) return R"({"result":)" + operation.run(request) + "}";
  }
  throw Error(ErrorKind::Usage, "There is no operation \"" + name + "\".");
}

}  // namespace

Operations diagramOperations() {
  Operations all;
  for (const Operations& group : {readOperations(), layoutOperations(), figureOperations(), queryOperations(),
                                  statisticsOperations(), editOperations()}) {
    all.insert(all.end(), group.begin(), group.end());
  }
  return all;
}

std::string call(const Operations& operations, std::string_view request, std::string_view bytes,
                 const Progress& progress, const ShouldStop& shouldStop) {
  Spelling spelling = Spelling::Flag;
  try {
    const Json fields = Json::parse(request);
    spelling = spellingOf(fields);
    return run(operations, {fields, bytes, progress, shouldStop});
  } catch (const Error& error) {
    return failure(errorName(error.kind()), respell(error.what(), spelling));
  } catch (const Json::exception& error) {
    return failure("usage", std::string("The request is malformed: ") + error.what());
  } catch (const std::bad_alloc&) {
    return failure("memory", "There is not enough memory for this. Try fewer sets or a smaller file.");
  } catch (const std::exception& error) {
    return failure("internal", error.what());
  }
}

}  // namespace linsets::json_api
