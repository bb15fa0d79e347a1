// Apart from json_api.cpp, so that a module that only draws diagrams does not link the study.
#include "json_api/json_api.hpp"

namespace linsets::json_api {

Operations allOperations() {
  Operations all = diagramOperations();
  const Operations study = studyOperations();
  all.insert(all.end(), study.begin(), study.end());
  return all;
}

}  // namespace linsets::json_api
