#include "scene/text.hpp"

#include <algorithm>
#include <iterator>

#include "scene/glyph_widths.hpp"

namespace linsets::scene {
namespace {

/// From the middle of a line's box down to its baseline, in ems.
constexpr double kBaseline = 0.35;
/// No letter of Arial Bold is wider than the regular one by much more than this, in ems.
constexpr double kBoldExtra = 0.06;

/// Reads one code point and moves `at` past it.
char32_t decode(std::string_view text, std::size_t& at) {
  const auto lead = static_cast<unsigned char>(text[at++]);
  if (lead < 0x80) return lead;
  char32_t code = lead & (lead >= 0xf0 ? 0x07 : lead >= 0xe0 ? 0x0f : 0x1f);
  while (at < text.size() && (text[at] & 0xc0) == 0x80) code = code << 6 | (text[at++] & 0x3f);
  return code;
}

double emsOf(char32_t code) {
  using namespace glyphs;
  const auto within = [&](char32_t first, std::size_t count) {
    return code >= first && code - first < count;
  };
  if (within(kAlphabetsStart, std::size(kAlphabets))) return kAlphabets[code - kAlphabetsStart] / kStepsPerEm;
  if (within(kLatinExtendedStart, std::size(kLatinExtended)))
    return kLatinExtended[code - kLatinExtendedStart] / kStepsPerEm;
  if (within(kPunctuationStart, std::size(kPunctuation)))
    return kPunctuation[code - kPunctuationStart] / kStepsPerEm;
  if (within(0xfe00, 16)) return 0;                                     // Variation selectors.
  if (within(0x900, 0x280) || within(0xe00, 0x100)) return 0.8;         // North Indic scripts, Thai and Lao.
  if (within(0x2e80, 0xa980) || within(0xff00, 0xf0)) return 1;         // Chinese, Japanese and Korean.
  return within(0x2600, 0x600) || within(0x1f000, 0x1000) ? 1.4 : 1.1;  // Emoji, and all else.
}

/// The length of the longest start of the text that fits, which is at least one character.
std::size_t fittingBytes(std::string_view text, const Font& font, double width) {
  std::size_t at = 0;
  for (double used = 0; at < text.size();) {
    std::size_t next = at;
    const double ems = emsOf(decode(text, next));
    used += (ems + (font.bold ? kBoldExtra : 0)) * font.size;
    if (used > width + 1e-6 && at > 0 && ems > 0) break;
    at = next;
  }
  return at;
}

}  // namespace

double measure(std::string_view text, double size, bool bold) {
  double ems = 0;
  for (std::size_t at = 0; at < text.size();) ems += emsOf(decode(text, at)) + (bold ? kBoldExtra : 0);
  return ems * size;
}

double widest(const std::vector<std::string>& texts, double size) {
  double most = 0;
  for (const std::string& text : texts) most = std::max(most, measure(text, size));
  return most;
}

double roomForFont(std::string_view family) {
  std::string name(family);
  for (char& letter : name) letter = letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter | 32) : letter;
  const auto isAnyOf = [&](std::initializer_list<std::string_view> words) {
    return std::any_of(words.begin(), words.end(), [&](auto word) { return name.find(word) != name.npos; });
  };
  if (isAnyOf({"mono", "courier", "consolas", "menlo"})) return 1.4;
  if (name.empty() || name == "arial" || name == "helvetica" || isAnyOf({"arimo", "liberation sans"}))
    return 1;
  return isAnyOf({"times", "tinos", "liberation serif", "calibri"}) ? 1.05 : 1.2;
}

std::vector<std::string> wrap(std::string_view text, const Font& font, double width) {
  std::vector<std::string> lines;
  do {
    std::size_t end = fittingBytes(text, font, width);
    if (end < text.size()) {
      const std::size_t space = text.substr(0, end).find_last_of(" _-/");
      if (space != std::string_view::npos && space >= end / 3) end = space + 1;
    }
    lines.emplace_back(text.substr(0, end));
    text.remove_prefix(end);
  } while (!text.empty());
  return lines;
}

std::string shorten(std::string_view text, double size, double width) {
  const std::string ellipsis = "…";
  std::string start(text.substr(0, fittingBytes(text, {size}, width - measure(ellipsis, size))));
  start.erase(start.find_last_not_of(" _-,") + 1);
  return start + ellipsis;
}

std::string oneLine(std::string_view text) {
  std::string line;
  for (const char c : text) {
    const bool blank = static_cast<unsigned char>(c) <= ' ';
    if (!blank || (!line.empty() && line.back() != ' ')) line += blank ? ' ' : c;
  }
  if (!line.empty() && line.back() == ' ') line.pop_back();
  return line;
}

std::string capitalized(std::string text) {
  if (!text.empty() && text[0] >= 'a' && text[0] <= 'z') text[0] = static_cast<char>(text[0] - 'a' + 'A');
  return text;
}

std::string grouped(std::uint64_t number) {
  std::string digits = std::to_string(number);
  for (std::size_t at = digits.size(); at > 3; at -= 3) digits.insert(at - 3, ",");
  return digits;
}

std::string counted(std::uint64_t number, std::string_view noun) {
  return grouped(number) + " " + std::string(noun) + (number == 1 ? "" : "s");
}

Text typeset(const std::vector<std::string>& lines, const Font& font, Point pivot, Anchor anchor,
             double angle) {
  // Several lines are each anchored at their start, since viewers disagree on a space at a line's end.
  const bool several = lines.size() > 1;
  Text text{.pivot = pivot,
            .angle = angle,
            .anchor = several ? Anchor::Start : anchor,
            .size = font.size,
            .bold = font.bold,
            .color = font.color};
  const double share = anchor == Anchor::Start ? 0 : anchor == Anchor::Middle ? 0.5 : 1;
  const double step = kLineHeight * font.size;
  text.box.height = step * static_cast<double>(lines.size());
  text.box.y = pivot.y - text.box.height / 2;
  double baseline = text.box.y + step / 2 + kBaseline * font.size;
  for (const std::string& line : lines) {
    const double width =
        measure(std::string_view(line).substr(0, line.find_last_not_of(' ') + 1), font.size, font.bold);
    text.lines.push_back({line, {pivot.x - (several ? share * width : 0), baseline}});
    text.box.width = std::max(text.box.width, width);
    baseline += step;
  }
  text.box.x = pivot.x - share * text.box.width;
  return text;
}

Text paragraph(const std::string& text, const Font& font, Point corner, double width) {
  const auto lines = wrap(text, font, width);
  const double height = static_cast<double>(lines.size()) * kLineHeight * font.size;
  return typeset(lines, font, {corner.x, corner.y + height / 2}, Anchor::Start);
}

}  // namespace linsets::scene
