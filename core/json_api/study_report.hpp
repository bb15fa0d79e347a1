#pragma once

#include "json_api/study_results.hpp"
#include "study/analysis/analysis.hpp"

namespace linsets::json_api {

/// Analyses the results, and gives the Analysis of web/study/report/analysis.ts. A value that is not defined
/// is null, beside a note. Unless `keepIds`, participants have pseudonyms and only `identities` has their
/// ids.
Json reportOf(const Results& results, const study::AnalysisOptions& options, bool keepIds);

}  // namespace linsets::json_api
