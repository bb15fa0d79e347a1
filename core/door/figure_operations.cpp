#include "door/door.hpp"

namespace linsets::door {

Operations figureOperations() { return {}; }

}  // namespace linsets::door
