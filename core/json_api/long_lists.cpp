#include "json_api/long_lists.hpp"

#include <algorithm>
#include <charconv>
#include <string_view>

namespace linsets::json_api {
namespace {

bool needsEscape(unsigned char c) { return c < ' ' || c == '"' || c == '\\'; }

/// Each item is followed by a comma, of which the last becomes the bracket.
void closeList(std::string& text) {
  if (text.back() == ',') text.pop_back();
  text += ']';
}

template <class Number>
void appendNumbers(std::string& text, const std::vector<Number>& items) {
  text += '[';
  for (const Number number : items) {
    char digits[21];
    char* end = std::to_chars(digits, digits + 20, static_cast<std::uint64_t>(number)).ptr;
    *end++ = ',';
    for (const char* digit = digits; digit != end; ++digit) text += *digit;
  }
  closeList(text);
}

}  // namespace

void appendList(std::string& text, const std::vector<std::string>& items) {
  constexpr std::string_view kHex = "0123456789abcdef";
  text += '[';
  for (const std::string& item : items) {
    text += '"';
    if (std::none_of(item.begin(), item.end(), needsEscape)) {
      text += item;
    } else {
      for (const char c : item) {
        if (needsEscape(c)) text.append("\\u00") += kHex[c >> 4];
        text += needsEscape(c) ? kHex[c & 15] : c;
      }
    }
    text += '"';
    text += ',';
  }
  closeList(text);
}

void appendList(std::string& text, const std::vector<ColumnId>& items) { appendNumbers(text, items); }
void appendList(std::string& text, const std::vector<std::uint64_t>& items) { appendNumbers(text, items); }

}  // namespace linsets::json_api
