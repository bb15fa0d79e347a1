#pragma once

#include <optional>
#include <vector>

#include "json_api/study_documents.hpp"

/// Reads what jsPsych and reVISit store when they run the exported trials.
namespace linsets::json_api {

/// The participants of a CSV that one of the two wrote, each as that program's JSON. Absent for another
/// table.
std::optional<std::vector<Document>> exportsInTable(const ResultFile& file);

/// One participant's data from either program as a "linsets-study-result", with `importedFrom` set and
/// perhaps without `study`. Null if the document is neither's.
Json resultOfExport(const Document& document);

}  // namespace linsets::json_api
