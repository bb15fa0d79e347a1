#pragma once

#include <optional>
#include <string>

#include "scene/panel.hpp"

namespace linsets::scene {

/// What an arrangement reports once it has drawn the part of a figure between the heading and the notes.
struct Body {
  double bottom = 0;
  double edge = 0;    ///< The blank border of the figure.
  std::string notes;  ///< Sentences on how to read it.
  /// Where panels go, below `bottom`. Missing where the columns do not run along one level strip.
  std::optional<PanelArea> panels;
  bool namesElements = false;       ///< The scene's column labels are names, not sizes.
  bool captionsHighlights = false;  ///< It has drawn the captions, so they need no key.
  bool drawsOwnBlocks = false;      ///< It has made the marks for the sets' blocks.
  double blockRadius = 0;
};

}  // namespace linsets::scene
