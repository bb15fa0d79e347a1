#include "read/table/repairs.hpp"

#include <algorithm>

#include "read/text/names.hpp"
#include "read/text/values.hpp"

namespace linsets::read {
namespace {

constexpr std::size_t kSampleLines = 50;

constexpr std::string_view kWide[][2] = {{"，", ","}, {"；", ";"}, {"｜", "|"}, {"、", ","}, {"：", ": "},
                                         {"＝", "="}, {"｛", "{"}, {"｝", "}"}, {"＆", "&"}};
constexpr std::string_view kDashes[] = {" - ", " – ", " — ", " -> ", " → "};
constexpr std::size_t kMostTypedLines = 1000;
constexpr std::size_t kWideDelimiters = 6;

}  // namespace

bool narrowSeparators(std::string_view text, std::string& narrow) {
  // On most lines, the first of them must come before any plain delimiter.
  std::size_t lines = 0, led = 0, named = 0;
  for (std::string_view rest = text; !rest.empty() && lines < kSampleLines;) {
    const std::string_view line = trimmed(takeLine(rest));
    const std::string_view start = line.substr(0, line.find_first_of(",;|\t\""));
    lines += !line.empty();
    led += std::any_of(kWide, kWide + kWideDelimiters,
                       [&](const auto& sign) { return contains(start, sign[0]); });
    named += contains(start, "：") || contains(start, "＝") || contains(start, ":") || contains(start, "=");
    if (lines == 1 && led == 0 && !line.empty()) return false;
  }
  if (led * 2 <= lines) return false;
  // Between delimiters of another kind, the enumeration comma still parts the names within a cell.
  const bool listsInCells = named * 2 <= lines && contains(text, "，");
  while (!text.empty()) {
    const auto* sign = std::find_if(std::begin(kWide), std::end(kWide), [&](const auto& pair) {
      return text.starts_with(pair[0]) && !(listsInCells && pair[0] != "，" && pair[0] != "＆");
    });
    const bool found = sign != std::end(kWide);
    narrow += found ? (*sign)[1] : text.substr(0, 1);
    text.remove_prefix(found ? (*sign)[0].size() : 1);
  }
  return true;
}

bool dashesAsColons(std::string_view text, std::string& changed) {
  std::size_t count = 0;
  bool listed = false;
  for (changed.clear(); !text.empty(); changed += '\n') {
    std::string plain;
    appendWithPlainSpaces(plain, takeLine(text));
    const std::string_view line = plain, start = line.substr(0, line.find_first_of(",;:\t\""));
    if (trimmed(line).empty()) continue;
    const auto* dash = std::find_if(std::begin(kDashes), std::end(kDashes),
                                    [&](std::string_view sign) { return contains(start, sign); });
    if (dash == std::end(kDashes) || ++count > kMostTypedLines) return false;
    const std::size_t at = start.find(*dash);
    changed.append(line.substr(0, at)).append(": ").append(line.substr(at + dash->size()));
    listed = listed || line.find(", ") != line.rfind(", ");
  }
  return count > 1 && listed;
}

bool withPlainDelimiters(std::string_view text, std::string& changed) {
  std::string_view rest = text;
  const std::string_view first = takeLine(rest), second = takeLine(rest);
  const auto startsWithId = [](std::string_view line) {
    const std::size_t end = line.find("::");
    return end != std::string_view::npos && countOf(line.substr(0, end)) && !contains(line, "\t");
  };
  const std::string_view item = first.substr(0, first.find(','));
  const bool colons = startsWithId(first) && startsWithId(second);
  const bool counts = item.size() < first.size() && contains(item, "=") && contains(text, "&") &&
                      !contains(item, "(") && countOf(trimmed(item.substr(item.find('=') + 1))) &&
                      std::count(text.begin(), text.end(), '=') >= std::count(text.begin(), text.end(), ',');
  if (!colons && !counts) return false;
  const std::string_view sign = colons ? "::" : ",";
  for (changed.clear(); !text.empty(); changed += colons ? '\t' : '\n') {
    const std::size_t end = std::min(text.find(sign), text.size());
    changed += text.substr(0, end);
    text.remove_prefix(std::min(end + sign.size(), text.size()));
  }
  return true;
}

std::string rowsWithinCells(const Table& table) {
  std::size_t split = 0;
  for (std::size_t at = 0; at < table.size(); ++at) {
    if (table[at].size > 1) return {};
    const std::string_view cell = table[at][0];
    const std::size_t sign = cell.find_first_of(",;\t");
    // "Ng, A." is a name.
    split += sign != std::string_view::npos && !contains(cell, ", ") && !contains(cell, "\n");
    if (split == 0) return {};
  }
  if (table.size() < 2 || split * 3 < table.size() * 2) return {};
  std::string text;
  for (std::size_t at = 0, line = 1; at < table.size(); ++at) {
    for (; line < table[at].line; ++line) text += '\n';
    text += table[at][0];
  }
  return text;
}

}  // namespace linsets::read
