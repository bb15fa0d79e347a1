#include "scene/typography.hpp"

#include <algorithm>
#include <limits>

#include "scene/text.hpp"

namespace linsets::scene {
namespace {

constexpr double kMillimetre = 96 / 25.4;
constexpr double kPoint = 96.0 / 72;

/// Italic letters are as wide as upright ones, except the Cyrillic te, which takes the shape of an m.
double italicWidening(const Text& text) {
  constexpr std::string_view kTe = "\u0442";
  double most = 1;
  for (const TextLine& line : text.lines) {
    double extra = 0;
    for (std::size_t at = line.text.find(kTe); at != std::string::npos; at = line.text.find(kTe, at + 1))
      extra += measure("m", 1) - measure(kTe, 1);
    if (extra > 0) most = std::max(most, 1 + extra / measure(line.text, 1));
  }
  return most;
}

}  // namespace

FigureOptions withPreset(FigureOptions options, Preset preset) {
  options.physical = preset != Preset::Slide;
  options.aspect = preset == Preset::Slide ? 16.0 / 9 : 0;
  options.width = preset == Preset::Column ? 89 * kMillimetre
                  : preset == Preset::Page ? 183 * kMillimetre
                                           : 1280;
  options.fontSize = (preset == Preset::Column ? 7 : preset == Preset::Page ? 8 : 18) * kPoint;
  return options;
}

double suitableFontSize(const FigureOptions& options) {
  if (options.width == 0) return options.fontSize;
  if (!options.physical) return std::clamp(options.width / 40, 10.0, options.fontSize);
  return options.width < 130 * kMillimetre   ? 7 * kPoint
         : options.width < 220 * kMillimetre ? 8 * kPoint
                                             : options.fontSize;
}

void applyFont(const FigureOptions& options, Scene& scene) {
  const double room = roomForFont(options.fontFamily);
  const bool sets = options.italic == Italic::Sets || options.italic == Italic::Both;
  const bool elements = options.italic == Italic::Elements || options.italic == Italic::Both;
  for (Mark& mark : scene.marks) {
    Text* text = std::get_if<Text>(&mark.shape);
    if (!text) continue;
    text->size /= room;
    const bool namesSet = mark.role == "label" || mark.role == "key-name" || mark.role == "prefix";
    text->italic = namesSet ? sets : mark.role == "element" && elements;
    if (text->italic) text->size /= italicWidening(*text);
  }
  scene.fontFamily = oneLine(options.fontFamily);
  if (options.printWidth == 0 || scene.physical) return;
  scene.physical = true;
  scene.printScale =
      std::min(1.0, std::max(options.printWidth / scene.width, 5 * kPoint / smallestType(scene)));
}

double smallestType(const Scene& scene) {
  double smallest = std::numeric_limits<double>::infinity();
  for (const Mark& mark : scene.marks) {
    if (const Text* text = std::get_if<Text>(&mark.shape)) smallest = std::min(smallest, text->size);
  }
  return smallest;
}

}  // namespace linsets::scene
