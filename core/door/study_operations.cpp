#include "door/door.hpp"

namespace linsets::door {

Operations studyOperations() { return {}; }

}  // namespace linsets::door
