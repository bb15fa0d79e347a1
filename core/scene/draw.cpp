#include "scene/draw.hpp"

#include "model/error.hpp"

namespace linsets::scene {

Scene draw(const Layout&, const FigureOptions&) {
  throw Error(ErrorKind::Usage, "Drawing is not built yet.");
}

}  // namespace linsets::scene
