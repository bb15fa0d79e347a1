#include "study/texts.hpp"

#include <algorithm>

namespace linsets::study {
namespace {

/// The name of the blank that opens at `at`, or nothing.
std::string blankAt(const std::string& text, std::size_t at) {
  if (text[at] != '{') return {};
  const std::size_t end =
      text.find_first_not_of("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ", at + 1);
  return end != std::string::npos && text[end] == '}' ? text.substr(at + 1, end - at - 1) : "";
}

}  // namespace

std::vector<std::string> itemsOf(const std::string& list) {
  std::vector<std::string> items;
  for (std::size_t start = 0; start <= list.size();) {
    const std::size_t end = std::min(list.find('|', start), list.size());
    const std::size_t first = list.find_first_not_of(' ', start);
    if (first < end) items.push_back(list.substr(first, list.find_last_not_of(' ', end - 1) + 1 - first));
    start = end + 1;
  }
  return items;
}

std::vector<std::string> blanksOf(const std::string& text) {
  std::vector<std::string> blanks;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const std::string name = blankAt(text, at);
    if (!name.empty() && std::count(blanks.begin(), blanks.end(), name) == 0) blanks.push_back(name);
  }
  return blanks;
}

std::string fill(const std::string& text, const Texts& values) {
  std::string filled;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const auto value = values.find(blankAt(text, at));
    if (value == values.end()) {
      filled += text[at];
    } else {
      filled += value->second;
      at += value->first.size() + 1;
    }
  }
  return filled;
}

}  // namespace linsets::study
