#pragma once

#include <nlohmann/json.hpp>
#include <string>
#include <string_view>
#include <vector>

#include "json_api/json_api.hpp"

/// Finds the JSON values in the files that are handed to the analysis.
namespace linsets::json_api {

struct ResultFile {
  std::string name;
  std::string_view bytes;
};

struct Document {
  std::string place;  ///< The file, with the line or the item if it holds several.
  Json json;          ///< A discarded value if it does not parse.
};

/// An empty file counts, as a result that was cut off.
bool looksLikeJson(std::string_view bytes);

/// Whether it is a row of jsPsych's data that our plugin wrote, and whether it is a list that has one.
bool isPluginRow(const Json& json);
bool isPluginData(const Json& json);

/// A file may hold one value, a list of them, or one a line as JATOS exports them. jsPsych's list of trials
/// is one value.
std::vector<Document> documentsOf(const ResultFile& file);

}  // namespace linsets::json_api
