#include "read/text/values.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <string>

#include "read/limits.hpp"
#include "read/text/names.hpp"

namespace linsets::read {
namespace {

constexpr std::size_t kLongestNumber = 40;

constexpr std::string_view kYes =
    " x y t true yes + * ✓ ✔ ✔️ ✅ ☑ √ × ● • present checked selected "
    "ja wahr oui vrai si sí sì sim verdadero vero waar ";
constexpr std::string_view kNo =
    " n f false no - – — ✗ ✘ ❌ ☐ ○ absent unchecked unselected "
    "nein falsch non faux falso não nee onwaar ";
constexpr std::string_view kNotSelected = "not selected";
constexpr std::string_view kMissing = " na n/a nan null none <na> #n/a #nv n.a. ? . ";

bool isDigits(std::string_view text) {
  return !text.empty() && std::all_of(text.begin(), text.end(), isDigit);
}

/// The text with 9 for each digit.
std::string patternOf(std::string_view text) {
  std::string pattern(text);
  std::replace_if(pattern.begin(), pattern.end(), isDigit, '9');
  return pattern;
}

}  // namespace

Value valueOf(std::string_view cell) {
  if (cell.empty()) return Value::Blank;
  if (cell.size() == 1 && isDigit(cell[0]))
    return cell[0] == '1' ? Value::Yes : cell[0] == '0' ? Value::No : Value::Number;
  if (isDigit(cell.back())) {
    // 001 is an id.
    if (isDigits(cell)) return Value::Number;
    const std::optional<double> number = numberOf(cell);
    return !number ? Value::Text : *number == 1 ? Value::Yes : *number == 0 ? Value::No : Value::Number;
  }
  if (isOneOf(cell, kYes)) return Value::Yes;
  if (isOneOf(cell, kNo) || (cell.size() == kNotSelected.size() && lowered(cell) == kNotSelected))
    return Value::No;
  return isMissing(cell) ? Value::Missing : Value::Text;
}

bool isMissing(std::string_view cell) {
  return !cell.empty() && !isDigit(cell.back()) && isOneOf(cell, kMissing);
}

std::optional<double> numberOf(std::string_view cell) {
  if (cell.empty() || cell.size() > kLongestNumber) return {};
  char text[kLongestNumber + 1] = {};
  for (std::size_t i = 0; i < cell.size(); ++i) {
    const char c = cell[i];
    const bool exponent = i > 0 && (c == 'e' || c == 'E');
    if (!isDigit(c) && c != '.' && c != ',' && c != '-' && c != '+' && !exponent) return {};
    text[i] = c == ',' ? '.' : c;
  }
  char* end = nullptr;
  const double number = std::strtod(text, &end);
  if (end != text + cell.size()) return {};
  return number;
}

bool isGrouped(std::string_view cell) {
  const std::size_t first = cell.find_first_of(",.' ");
  if (first == 0 || first > 3 || cell[0] == '0' || (cell.size() - first) % 4 != 0) return false;
  for (std::size_t i = 0; i < cell.size(); ++i) {
    if (i % 4 == first ? cell[i] != cell[first] : !isDigit(cell[i])) return false;
  }
  return true;
}

std::optional<std::uint64_t> countOf(std::string_view cell) {
  std::string digits(cell);
  if (isGrouped(cell)) std::erase_if(digits, [](char c) { return !isDigit(c); });
  const std::optional<double> number = numberOf(digits);
  if (!number || *number < 0 || *number > kMostCount || *number != std::floor(*number)) return {};
  return static_cast<std::uint64_t>(*number);
}

bool isDayAndMonth(std::string_view name) {
  const std::size_t dash = name.size() <= 9 ? name.find('-') : std::string_view::npos;
  if (dash == std::string_view::npos) return false;
  std::string_view day = name.substr(0, dash);
  std::string_view month = name.substr(dash + 1, 3);
  if (!isDigits(day)) {
    month = day;
    day = name.substr(dash + 1);
  } else if (name.size() > dash + 4 && name[dash + 4] != '-') {
    return false;
  }
  return isDigits(day) && day.size() <= 2 &&
         isOneOf(month, " jan feb mar apr may jun jul aug sep oct nov dec ");
}

bool isFullDate(std::string_view name) {
  return name.size() >= 8 && name.size() <= 10 && isDigit(name[0]) &&
         isOneOf(patternOf(name), " 9999-99-99 99/99/9999 9/9/9999 9/99/9999 99/9/9999 99.99.9999 ");
}

}  // namespace linsets::read
