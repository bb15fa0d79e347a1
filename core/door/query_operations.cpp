#include "door/door.hpp"

namespace linsets::door {

Operations queryOperations() { return {}; }

}  // namespace linsets::door
