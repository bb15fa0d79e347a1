#pragma once

/// Values that all kinds of figure share.
namespace linsets::scene {

/// In ems: the empty space around a figure.
constexpr double kBorder = 0.5;
/// In ems: the width of a figure for which none is given.
constexpr double kUsualWidth = 100;
/// In pixels: guide lines any closer would merge into a grey field.
constexpr double kGuideSpacing = 5;
/// WCAG's least contrast for small text.
constexpr double kTextContrast = 4.5;
/// An overlap is drawn as significant if its adjusted p-value is below this.
constexpr double kSignificanceLevel = 0.05;

}  // namespace linsets::scene
