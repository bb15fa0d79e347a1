#include "json_api/long_lists.hpp"

#include <algorithm>
#include <charconv>
#include <string_view>

namespace linsets::json_api {
namespace {

constexpr std::size_t kLongestNumber = 20;
constexpr std::size_t kEscapeBytes = 6;

bool needsEscape(unsigned char c) { return c < ' ' || c == '"' || c == '\\'; }

/// Each item is followed by a comma, of which the last becomes the bracket.
void closeList(std::string& text) {
  if (text.back() == ',') text.pop_back();
  text += ']';
}

template <class Number>
void appendNumbers(std::string& text, const std::vector<Number>& items) {
  text += '[';
  char batch[4096];
  for (std::size_t at = 0; at < items.size();) {
    char* end = batch;
    for (; at < items.size() && end + kLongestNumber < std::end(batch); ++at) {
      end = std::to_chars(end, end + kLongestNumber, static_cast<std::uint64_t>(items[at])).ptr;
      *end++ = ',';
    }
    text.append(batch, end - batch);
  }
  closeList(text);
}

}  // namespace

void appendList(std::string& text, const std::vector<std::string>& items) {
  constexpr std::string_view kHex = "0123456789abcdef";
  std::size_t bytes = 0;
  for (const std::string& item : items)
    bytes += item.size() + 3 + (kEscapeBytes - 1) * std::count_if(item.begin(), item.end(), needsEscape);
  text += '[';
  // Appending a character is a call in wasm, so they are written in place.
  text.resize(text.size() + bytes);
  char* end = text.data() + text.size() - bytes;
  for (const std::string& item : items) {
    *end++ = '"';
    for (const char c : item) {
      if (needsEscape(c)) {
        end = std::copy_n("\\u00", 4, end);
        *end++ = kHex[c >> 4];
      }
      *end++ = needsEscape(c) ? kHex[c & 15] : c;
    }
    *end++ = '"';
    *end++ = ',';
  }
  closeList(text);
}

void appendList(std::string& text, const std::vector<ColumnId>& items) { appendNumbers(text, items); }
void appendList(std::string& text, const std::vector<std::uint64_t>& items) { appendNumbers(text, items); }

}  // namespace linsets::json_api
