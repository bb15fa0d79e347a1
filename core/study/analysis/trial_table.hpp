#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "study/analysis/run.hpp"

namespace linsets::study {

/// Adds to the runs the scored trials of a CSV with the columns participant, task, style, correct and ms, in
/// any order. It also heeds run, repetition, interrupted, confidence, use_again and simulated, so the tidy
/// CSV of a report gives the same tests again. Throws an Error of kind Input that names the file and the
/// line.
void readTrialTable(const std::string& file, std::string_view bytes, std::vector<Run>& runs);

}  // namespace linsets::study
