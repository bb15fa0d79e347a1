#pragma once

#include "json_api/study_results.hpp"
#include "study/analysis/analysis.hpp"

namespace linsets::json_api {

/// The Analysis of web/study/report/analysis.ts. A value that is not defined is null, beside a note.
Json reportOf(const Results& results, const std::vector<study::Entry>& roster,
              const study::Analysis& analysis);

}  // namespace linsets::json_api
