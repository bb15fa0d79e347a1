#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "study/analysis/run.hpp"

namespace linsets::study {

/// A row's cells that are not blank, by the names of their columns.
using Record = std::map<std::string, std::string>;

/// The rows of any CSV. Throws as readTrialTable does.
std::vector<Record> readRecords(const std::string& file, std::string_view bytes);

/// Adds to the runs the scored trials of a CSV with the columns participant, task, style, correct and ms, in
/// any order. It also heeds run, repetition, interrupted, confidence, use_again, rating_NAME, excluded_for,
/// study_version and simulated, so the tidy CSV of a report gives the same tests again. Throws an Error of
/// kind Input that names the file and the line.
void readTrialTable(const std::string& file, std::string_view bytes, std::vector<Run>& runs);

}  // namespace linsets::study
