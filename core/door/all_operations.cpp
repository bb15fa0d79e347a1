// Apart from door.cpp, so that a module that only draws diagrams does not link the study.
#include "door/door.hpp"

namespace linsets::door {

Operations allOperations() {
  Operations all = diagramOperations();
  const Operations study = studyOperations();
  all.insert(all.end(), study.begin(), study.end());
  return all;
}

}  // namespace linsets::door
