#include "json_api/study_documents.hpp"

#include <algorithm>

namespace linsets::json_api {
namespace {

/// Copying JSON recurses, so what lies deeper than any result reaches is dropped.
constexpr int kDeepest = 16;

Json parse(std::string_view text) {
  return Json::parse(
      text, [](int depth, Json::parse_event_t, Json&) { return depth <= kDeepest; }, false);
}

}  // namespace

bool looksLikeJson(std::string_view bytes) {
  const std::size_t first = bytes.find_first_not_of(" \t\r\n\xEF\xBB\xBF");
  return first == std::string_view::npos || bytes[first] == '{' || bytes[first] == '[';
}

bool isPluginRow(const Json& json) {
  return json.is_object() && json.contains("trial_type") && json["trial_type"] == "linsets-trial";
}

bool isPluginData(const Json& json) {
  return json.is_array() && std::any_of(json.begin(), json.end(), isPluginRow);
}

std::vector<Document> documentsOf(const ResultFile& file) {
  const Json whole = parse(file.bytes);
  if (whole.is_object() || isPluginData(whole)) return {{file.name, whole}};
  std::vector<Document> documents;
  if (whole.is_array()) {
    for (const Json& item : whole)
      documents.push_back({file.name + ", item " + std::to_string(documents.size() + 1), item});
    return documents;
  }
  int number = 0;
  for (std::size_t start = 0; start < file.bytes.size();) {
    const std::string_view line = file.bytes.substr(start, file.bytes.find('\n', start) - start);
    start += line.size() + 1;
    ++number;
    if (line.find_first_not_of(" \t\r") == std::string_view::npos) continue;
    documents.push_back({file.name + ", line " + std::to_string(number), parse(line)});
  }
  const auto parsed = [](const Document& line) { return line.json.is_object() || isPluginData(line.json); };
  if (std::none_of(documents.begin(), documents.end(), parsed)) return {{file.name, whole}};
  return documents;
}

}  // namespace linsets::json_api
