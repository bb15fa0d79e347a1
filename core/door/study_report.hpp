#pragma once

#include "door/study_results.hpp"
#include "study/analysis/analysis.hpp"

namespace linsets::door {

/// The Analysis of web/study/report/analysis.ts. A value that is not defined is null, beside a note.
Json reportOf(const Results& results, const std::vector<study::Entry>& roster,
              const study::Analysis& analysis);

}  // namespace linsets::door
