#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "scene/scene.hpp"

namespace linsets::scene {

/// The height of a line of text, in ems.
constexpr double kLineHeight = 1.2;

struct Font {
  double size = 0;
  std::string color;
  bool bold = false;
};

/// The width of UTF-8 text in Arial. For scripts that Arial lacks it errs on the wide side.
double measure(std::string_view text, double size, bool bold = false);
double widest(const std::vector<std::string>& texts, double size);

/// By how much text in this font may be wider than `measure` says.
double roomForFont(std::string_view family);

/// Lines no wider than `width`, broken after spaces and punctuation where possible. Joined, they are the
/// text.
std::vector<std::string> wrap(std::string_view text, const Font& font, double width);

/// The start of the text and an ellipsis, no wider than `width`.
std::string shorten(std::string_view text, double size, double width);

/// The text with each run of white space and control characters as one space, and none at its ends.
std::string oneLine(std::string_view text);

/// With its first letter as a capital, if that is from a to z.
std::string capitalized(std::string text);

/// 12345 as "12,345".
std::string grouped(std::uint64_t number);
/// "1 set", "2 sets".
std::string counted(std::uint64_t number, std::string_view noun);

/// Lines whose box has the middle of its start, its centre or the middle of its end at `pivot`.
Text typeset(const std::vector<std::string>& lines, const Font& font, Point pivot, Anchor anchor,
             double angle = 0);

/// Text that wraps to a width, from its top left corner.
Text paragraph(const std::string& text, const Font& font, Point corner, double width);

}  // namespace linsets::scene
