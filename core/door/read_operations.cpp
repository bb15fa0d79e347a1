#include "door/door.hpp"

namespace linsets::door {

Operations readOperations() { return {}; }

}  // namespace linsets::door
