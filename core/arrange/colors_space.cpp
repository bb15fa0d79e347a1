#include "arrange/colors_space.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace linsets::arrange {
namespace {

using Triple = std::array<double, 3>;

Triple channels(std::string_view color) {
  const auto digit = [&](std::size_t at) {
    return color[at] <= '9' ? color[at] - '0' : (color[at] | 32) - 'a' + 10;
  };
  Triple rgb{};
  for (std::size_t i = 0; i < 3; ++i) rgb[i] = (16 * digit(1 + 2 * i) + digit(2 + 2 * i)) / 255.0;
  return rgb;
}

/// CIE XYZ relative to the D65 white. The second value is the luminance.
Triple xyz(Triple rgb) {
  for (double& c : rgb) c = c <= 0.04045 ? c / 12.92 : std::pow((c + 0.055) / 1.055, 2.4);
  const auto [r, g, b] = rgb;
  return {(0.4124 * r + 0.3576 * g + 0.1805 * b) / 0.9505, 0.2126 * r + 0.7152 * g + 0.0722 * b,
          (0.0193 * r + 0.1192 * g + 0.9505 * b) / 1.089};
}

Triple lab(std::string_view color) {
  Triple f = xyz(channels(color));
  for (double& t : f) t = t > 0.008856 ? std::cbrt(t) : 7.787 * t + 16.0 / 116;
  return {116 * f[1] - 16, 500 * (f[0] - f[1]), 200 * (f[1] - f[2])};
}

std::string hexOf(const Triple& rgb) {
  std::string hex = "#";
  for (const double c : rgb) {
    const long byte = std::lround(c * 255);
    for (const long digit : {byte / 16, byte % 16}) hex += "0123456789abcdef"[digit];
  }
  return hex;
}

}  // namespace

int colorDistance(std::string_view a, std::string_view b) {
  const Triple p = lab(a);
  const Triple q = lab(b);
  double sum = 0;
  for (std::size_t i = 0; i < 3; ++i) sum += (p[i] - q[i]) * (p[i] - q[i]);
  return static_cast<int>(std::lround(std::sqrt(sum)));
}

std::string withContrast(std::string_view color, std::string_view background, double ratio) {
  const double behind = xyz(channels(background))[1] + 0.05;
  const double towards = behind > 0.25 ? 0 : 1;
  Triple rgb = channels(color);
  for (int step = 0; step < 60; ++step) {
    const double front = xyz(rgb)[1] + 0.05;
    if (std::max(front / behind, behind / front) >= ratio) break;
    for (double& c : rgb) c += 0.04 * (towards - c);
  }
  return hexOf(rgb);
}

std::string mix(std::string_view color, std::string_view other, double share) {
  Triple rgb = channels(color);
  const Triple rest = channels(other);
  for (std::size_t i = 0; i < 3; ++i) rgb[i] = share * rgb[i] + (1 - share) * rest[i];
  return hexOf(rgb);
}

}  // namespace linsets::arrange
