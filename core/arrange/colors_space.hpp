#pragma once

#include <string>
#include <string_view>

/// Arithmetic on colours of the form #rrggbb.
namespace linsets::arrange {

/// CIE76 distance, rounded so that every platform compares it alike. About 2 is just noticeable.
int colorDistance(std::string_view a, std::string_view b);

/// The colour, darkened or lightened until its WCAG contrast with the background is at least `ratio`.
std::string withContrast(std::string_view color, std::string_view background, double ratio);

/// `share` of the colour, and the rest of the other.
std::string mix(std::string_view color, std::string_view other, double share);

}  // namespace linsets::arrange
