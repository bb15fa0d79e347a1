#pragma once

#include <string>
#include <vector>

#include "json_api/study_documents.hpp"
#include "study/analysis/exclusion.hpp"

/// Reads the formats "linsets-study-key" and "linsets-study-result", the data of the exports, and tables of
/// scored trials.
namespace linsets::json_api {

// NOLINTNEXTLINE(bugprone-exception-escape): the check misreads Json's own noexcept constructor.
struct Results {
  std::vector<study::Run> runs;
  std::vector<Json>
      sources;  ///< By Run::source: the result as it was stored. The runs of tables share one null.
  Json key;     ///< Null if there were only tables.
  study::Grid grid;
  study::ExclusionRules rules;
  bool rulesChanged = false;       ///< Some result came in under other rules.
  std::vector<std::string> notes;  ///< What could not be used, and why.
};

/// Scores the results by the key among the files. A damaged result is noted and passed over; having none at
/// all is an Error of kind Input.
Results resultsFrom(const std::vector<ResultFile>& files);

}  // namespace linsets::json_api
